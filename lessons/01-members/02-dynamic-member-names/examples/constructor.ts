class Box {
  constructor(name: string) {
    Object.assign(this, { [name]: 42 });
  }
}

// @ts-expect-error: 'bar' does not exist on type 'Box'
console.log(new Box('bar').bar);
