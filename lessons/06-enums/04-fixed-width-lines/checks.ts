import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const COLUMNS = [
  { name: 'Item', start: 0 },
  { name: 'Count', start: 5, default: 1 },
  { name: 'Unit', start: 8, default: 'kg' },
] as const;

const INHERITED: string[] = ['constructor', 'toString', '__proto__'];

/** What an action returns, or the error that it throws. */
function outcome(action: () => string): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

export default defineChecks<typeof Solution>([
  {
    name: 'DESIGN, 3 and 1 give the same line as in Python',
    step: 1,
    run({ lineFormat }, expect) {
      const columns = [
        { name: 'Mode', start: 0 },
        { name: 'Level', start: 8 },
        { name: 'Method', start: 10 },
      ];
      const format = lineFormat(columns, 20);
      const line = format({ Mode: 'DESIGN', Level: 3, Method: 1 });
      expect.equal(
        "format({ Mode: 'DESIGN', Level: 3, Method: 1 })",
        line,
        '  DESIGN 3         1',
      );
    },
  },
  {
    name: 'The layout decides the order and the widths',
    step: 1,
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      const single = lineFormat([{ name: 'Item', start: 0 }], 4);
      const line = format({ Unit: 'g', Count: -5, Item: 'tea' });
      expect.equal(
        "format({ Unit: 'g', Count: -5, Item: 'tea' })",
        line,
        '  tea -5   g',
      );
      expect.equal(
        "single({ Item: 'a ' })",
        single({ Item: 'a ' }),
        '  a ',
      );
    },
  },
  {
    name: 'A missing value takes the default, or is blank',
    step: 2,
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      expect.equal(
        "format({ Item: 'rice', Count: 2 })",
        format({ Item: 'rice', Count: 2 }),
        ' rice  2  kg',
      );
      expect.equal('format({})', format({}), '       1  kg');
      expect.equal(
        'format({ Item: undefined })',
        format({ Item: undefined }),
        '       1  kg',
      );
      expect.equal(
        'format({ Unit: undefined })',
        format({ Unit: undefined }),
        '       1  kg',
      );
    },
  },
  {
    name: 'Zero and the empty string are values',
    step: 2,
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      const line = format({ Item: 'salt', Count: 0, Unit: '' });
      if (line === ' salt  1  kg') {
        expect.fail(
          "`0` and `''` were replaced by defaults. Only a value that is left out or `undefined` is missing.",
        );
      }
      expect.equal(
        "format({ Item: 'salt', Count: 0, Unit: '' })",
        line,
        ' salt  0    ',
      );
      const zero = lineFormat([{ name: 'Count', start: 0, default: 0 }], 3);
      expect.equal(
        "lineFormat([{ name: 'Count', start: 0, default: 0 }], 3)({})",
        zero({}),
        '  0',
      );
    },
  },
  {
    name: 'A column can have any name',
    step: 2,
    run({ lineFormat }, expect) {
      for (const name of INHERITED) {
        const format = lineFormat([{ name, start: 0 }], 4);
        const blank = outcome(() => format({}));
        if (blank !== '    ') {
          expect.fail(
            `With a column named \`${name}\` and no value for it, the line should be four spaces, but \`format({})\` ${blank instanceof Error ? 'threw' : 'gave'} \`${String(blank)}\`.`,
          );
        }
        expect.equal(
          `format({ ['${name}']: 7 })`,
          format({ [name]: 7 }),
          '   7',
        );
      }
    },
  },
  {
    name: 'A value may fill its column exactly',
    step: 3,
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      const line = format({ Item: 'flour', Count: 999, Unit: 'sack' });
      expect.equal(
        "format({ Item: 'flour', Count: 999, Unit: 'sack' })",
        line,
        'flour999sack',
      );
    },
  },
  {
    name: 'A value that is too wide is an error',
    step: 3,
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      for (const wide of [
        { Count: 1000 },
        { Count: -100 },
        { Item: 'pepper' },
        { Unit: 'crate' },
      ]) {
        const values = { Item: 'tea', Count: 1, Unit: 'g', ...wide };
        const call = `format(${JSON.stringify(values)})`;
        const line = outcome(() => format(values));
        if (typeof line === 'string') {
          expect.fail(
            `\`${call}\` should throw a \`RangeError\`, but it ${line.length > 12 ? 'made the line too long:' : 'returned'} \`'${line}'\`.`,
          );
        }
        expect.throws(call, () => format(values), RangeError);
      }
    },
  },
  {
    name: 'A default that is too wide is an error',
    step: 3,
    run({ lineFormat }, expect) {
      const columns = [{ name: 'Unit', start: 0, default: 'crate' }];
      expect.throws(
        'lineFormat(columns, 4)({})',
        () => lineFormat(columns, 4)({}),
        RangeError,
      );
    },
  },
  {
    name: 'A misspelt column is a type error',
    step: 'further',
    uses: ['lineFormat'],
    setup: `const format = lineFormat([{ name: 'Item', start: 0 }, { name: 'Count', start: 5, default: 1 }], 8);`,
    types: [
      { expression: "format({ Item: 'tea', Count: 2 })", is: 'string' },
      { accepts: 'format({})' },
      { refuses: 'format({ Cuont: 2 })' },
    ],
  },
  {
    name: 'A layout from a file is still accepted',
    step: 'further',
    uses: ['lineFormat'],
    setup: `const columns: { name: string; start: number }[] = JSON.parse('[]');`,
    types: [
      { expression: 'lineFormat(columns, 8)({ Item: 1 })', is: 'string' },
    ],
  },
]);
