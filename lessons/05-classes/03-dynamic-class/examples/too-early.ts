class Shape {
  constructor() {
    Reflect.set(this, 'width', 3); // the same as this.width = 3
  }
}

class Box extends Shape {
  #values = new Map<string, number>();
  set width(value: number) {
    console.log('the setter runs, but #values does not exist yet');
    this.#values.set('width', value);
  }
}

try {
  new Box();
} catch (error) {
  console.log('a TypeError:', error instanceof TypeError);
}
