class Box {
  side = 2;
  get volume(): number {
    return this.side ** 3;
  }
}

const box = new Box();
const found = new Map<string, unknown>();
found.set('fromInstance', Reflect.get(box, 'volume'));
found.set('fromPrototype', Reflect.get(Box.prototype, 'volume'));

box.side = 10;
console.log(Object.fromEntries(found));
