const on = false;
const level = 200;
const byte = (on ? 0x80 : 0) | level;

console.log('bits:', byte.toString(2)); // Written in base 2.
console.log('on:', (byte & 0x80) !== 0, 'level:', byte & 0x7f);
console.log(
  Number.isInteger(15),
  Number.isInteger(1.5),
  Number.isInteger(NaN),
);
