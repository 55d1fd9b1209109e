const point = { x: 3 };
const watched = new Proxy(point, {
  has(target, key) {
    console.log('looking for', key);
    return Reflect.has(target, key);
  },
});

console.log('x' in watched);
console.log(watched.x);
console.log('x' in point);
