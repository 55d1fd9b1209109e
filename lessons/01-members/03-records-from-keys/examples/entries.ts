const sides = ['top', 'left'];
const sizes = [8, 20];

const margin = Object.fromEntries(sides.map((side, i) => [side, sizes[i]]));

console.log(margin);
console.log(margin.lfet);
