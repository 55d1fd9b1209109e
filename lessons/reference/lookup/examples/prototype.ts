const defaults = { x: 'from the prototype' };
const obj: { x: string } = Object.create(defaults);
console.log(obj.x);
