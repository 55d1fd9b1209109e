const probe: any = {
  [Symbol.toPrimitive](hint: string): number {
    console.log('The hint is', hint);
    return 1;
  },
};

const converted = +probe;
const printed = `${probe}`;
const added = probe + 1;
