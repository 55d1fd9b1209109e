const target = { x: 'from the target' };
const obj = new Proxy(target, {
  get: () => 'from the trap',
});
console.log(obj.x);
