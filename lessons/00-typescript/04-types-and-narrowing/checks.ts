import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`Size` allows just the two sizes',
    step: 1,
    uses: ['Size'],
    types: [
      { accepts: "const size: Size = 'small';" },
      { accepts: "const size: Size = 'large';" },
      { refuses: "const size: Size = 'huge';" },
      { expression: "'small' as Size", is: "'small' | 'large'" },
    ],
  },
  {
    name: '`isSize` is true for the two sizes only',
    step: 2,
    run({ isSize }, expect) {
      expect.equal("isSize('small')", isSize('small'), true);
      expect.equal("isSize('large')", isSize('large'), true);
      for (const value of [
        'huge',
        'Small',
        '',
        'length',
        0,
        null,
        ['small'],
      ]) {
        expect.equal(
          `isSize(${JSON.stringify(value)})`,
          isSize(value),
          false,
        );
      }
      expect.equal('isSize(undefined)', isSize(undefined), false);
    },
  },
  {
    name: '`isSize` is still a type guard',
    step: 2,
    uses: ['isSize', 'Size'],
    types: [
      {
        accepts:
          '(value: unknown): Size | null => (isSize(value) ? value : null)',
      },
    ],
  },
  {
    name: '`readSize` accepts any object of the right shape',
    step: 3,
    run({ readSize }, expect) {
      const small = readSize({ size: 'small' });
      expect.equal("readSize({ size: 'small' })", small, 'small');
      class Coffee {
        size = 'large';
        milk = true;
      }
      expect.equal(
        'readSize(new Coffee())',
        readSize(new Coffee()),
        'large',
      );
    },
  },
  {
    name: '`readSize` throws for anything else',
    step: 3,
    run({ readSize }, expect) {
      for (const order of [
        { size: 'huge' },
        { size: 0 },
        {},
        'small',
        7,
        null,
        undefined,
      ]) {
        const call = `readSize(${JSON.stringify(order)})`;
        expect.throws(call, () => readSize(order), TypeError);
      }
    },
  },
]);
