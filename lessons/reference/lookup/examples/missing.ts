const obj: { x?: number } = {};
console.log(obj.x);
