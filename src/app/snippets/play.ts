// Write any TypeScript here. It runs as you type.

class Circle {
  radius = 2;

  get area(): number {
    return Math.PI * this.radius ** 2;
  }
}

const watched = new Proxy(new Circle(), {
  get(target, key, receiver): unknown {
    console.log('get', key);
    return Reflect.get(target, key, receiver);
  },
});

console.log(watched.area.toFixed(2));

// Logging fires no trap. Expand the value to see inside.
console.log(watched);
