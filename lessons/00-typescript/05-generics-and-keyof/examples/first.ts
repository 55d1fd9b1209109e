function first<T>(items: T[]): T {
  return items[0];
}

function longer<T extends { length: number }>(a: T, b: T): T {
  return a.length >= b.length ? a : b;
}

type Box<T = string> = { content: T };
const box: Box = { content: 'hat' };

console.log(first(['do', 're']).toUpperCase(), longer([1], [2, 3]), box);
