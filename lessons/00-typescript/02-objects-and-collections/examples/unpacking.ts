const [first, ...others] = [1, 2, 3];
console.log(first, [...others, 4]);

const point = { x: 1, y: 2 };
const { x } = point;
console.log(x, { ...point, y: 5 });

function count(...values: number[]) {
  return values.length;
}

console.log(count(...others));
console.log(
  Object.keys(point),
  Object.values(point),
  Object.entries(point),
);
