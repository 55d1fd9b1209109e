const point = new Proxy(
  { x: 3 },
  {
    has(target, key) {
      console.log('looking for', key);
      return Reflect.has(target, key);
    },
  },
);

console.log('x' in point, point.x);
