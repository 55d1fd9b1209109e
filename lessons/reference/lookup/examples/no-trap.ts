const target = { x: 'from the target' };
const obj = new Proxy(target, {});
console.log(obj.x);
