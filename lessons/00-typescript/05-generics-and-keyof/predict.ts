const point = { x: 1, y: 2 };
type Point = typeof point;

const copy: Point = { ...point };
console.log(typeof copy);
