const defaults = { x: 'shared' };
const obj: { x: string } = Object.create(defaults);
obj.x = 'mine';
console.log(obj.x, defaults.x);
