import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const COLUMNS = [
  { name: 'Item', start: 0 },
  { name: 'Count', start: 5, default: 1 },
  { name: 'Unit', start: 8, default: 'kg' },
] as const;

export default defineChecks<typeof Solution>([
  {
    name: 'Each column runs to the start of the next',
    run({ lineFormat }, expect) {
      const design = lineFormat(
        [
          { name: 'Mode', start: 0 },
          { name: 'Level', start: 8 },
          { name: 'Method', start: 10 },
        ],
        20,
      );
      expect.equal(
        'the line for DESIGN, 3, 1',
        design({ Mode: 'DESIGN', Level: 3, Method: 1 }),
        '  DESIGN 3         1',
      );
      const format = lineFormat(COLUMNS, 12);
      expect.equal(
        "format({ Unit: 'g', Count: 25, Item: 'tea' })",
        format({ Unit: 'g', Count: 25, Item: 'tea' }),
        '  tea 25   g',
      );
    },
  },
  {
    name: 'A missing value takes the default, or is blank',
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      expect.equal(
        "format({ Item: 'rice' })",
        format({ Item: 'rice' }),
        ' rice  1  kg',
      );
      expect.equal('format({})', format({}), '       1  kg');
    },
  },
  {
    name: 'Zero and the empty string are values',
    run({ lineFormat }, expect) {
      const line = lineFormat(
        COLUMNS,
        12,
      )({ Item: 'salt', Count: 0, Unit: '' });
      if (line === ' salt  1  kg') {
        expect.fail(
          "`0` and `''` were replaced by defaults. `||` skips every falsy value; `??` does not.",
        );
      }
      expect.equal(
        "format({ Item: 'salt', Count: 0, Unit: '' })",
        line,
        ' salt  0    ',
      );
    },
  },
  {
    name: 'A value may fill its column, but not overflow it',
    run({ lineFormat }, expect) {
      const format = lineFormat(COLUMNS, 12);
      expect.equal(
        "format({ Item: 'flour', Count: 999, Unit: 'sack' })",
        format({ Item: 'flour', Count: 999, Unit: 'sack' }),
        'flour999sack',
      );
      for (const values of [{ Count: 1000 }, { Unit: 'crate' }]) {
        const call = `format(${JSON.stringify(values)})`;
        expect.throws(
          call,
          () => {
            const line = format(values);
            expect.fail(
              line.length > 12
                ? `\`${call}\` made the line too long. \`padStart\` never complains, so check the length and throw a \`RangeError\`.`
                : `\`${call}\` lost part of the value. Throw a \`RangeError\` rather than write wrong data.`,
            );
          },
          RangeError,
        );
      }
    },
  },
  {
    name: 'A misspelt column is a type error',
    uses: ['lineFormat'],
    setup: `const format = lineFormat([{ name: 'Item', start: 0 }, { name: 'Count', start: 5, default: 1 }], 8);`,
    types: [
      { expression: "format({ Item: 'tea', Count: 2 })", is: 'string' },
      { accepts: 'format({})' },
      {
        refuses: 'format({ Cuont: 2 })',
        message:
          'Carry the names from `columns` to the values in a type parameter.',
      },
    ],
  },
]);
