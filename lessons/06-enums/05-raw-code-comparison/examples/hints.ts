const echo: unknown = {
  [Symbol.toPrimitive]: (hint: string) => hint,
};

console.log(`${echo}`, String(echo));
console.log(echo == 'default', '' + echo);
