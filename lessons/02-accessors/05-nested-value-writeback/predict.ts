const on = false;
const level = 200;
const byte = (on ? 0x80 : 0) | level;

console.log((byte & 0x80) !== 0, byte & 0x7f);
