const probe = {
  [Symbol.toPrimitive](hint: string): number {
    console.log(hint);
    return 1;
  },
};

const converted = +probe;
const printed = `${probe}`;
const joined = probe + '';
