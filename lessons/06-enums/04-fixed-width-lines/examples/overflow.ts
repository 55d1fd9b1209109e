const line = '100'.padStart(2) + '1'.padStart(10);

const level = Number(line.slice(0, 2));
const method = Number(line.slice(2, 12));
console.log({ level, method });
