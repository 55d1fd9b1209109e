import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Each property uses its own function and data',
    run({ lazy }, expect) {
      const status = lazy([
        ['double', (n: number) => n * 2, 7],
        ['square', (n: number) => n * n, 5],
      ]);
      const { double } = status;
      if (double === 25) {
        expect.fail(
          "The first property gave the last row's result: every getter reads the same loop variables.",
        );
      }
      if (double === 49) {
        expect.fail(
          "The first property ran the last row's function on its own data. Bind the function too.",
        );
      }
      expect.equal('status.double', double, 14);
      expect.equal('status.square', status.square, 25);
    },
  },
  {
    name: 'Nothing is computed before it is read',
    run({ lazy }, expect) {
      let calls = 0;
      const count = (): number => ++calls;
      const status = lazy([
        ['first', count, null],
        ['second', count, null],
      ]);
      if (calls > 0)
        expect.fail('A function ran before anything was read.');
      expect.equal('status.second', status.second, 1);
      if (calls > 1) expect.fail('Reading one property computed another.');
    },
  },
  {
    name: 'A value is computed once, even `0` or `undefined`',
    run({ lazy }, expect) {
      for (const result of [8, 0, undefined, null]) {
        let calls = 0;
        const status = lazy([['n', () => (calls++, result), null]]);
        expect.equal('status.n', status.n, result);
        expect.equal('status.n', status.n, result);
        if (calls > 1) {
          const advice = result
            ? 'Store it on the first read.'
            : 'Ask whether a value is stored, not what it is.';
          expect.fail(
            `A result of \`${result}\` was computed twice. ${advice}`,
          );
        }
      }
    },
  },
  {
    name: 'Deleting a value makes it compute again',
    run({ lazy }, expect) {
      let calls = 0;
      const status = lazy([['ticket', () => ++calls, null]]);
      expect.equal('status.ticket', status.ticket, 1);
      for (const next of [2, 3]) {
        if (!Reflect.deleteProperty(status, 'ticket')) {
          expect.fail(
            'The stored value cannot be deleted. A new property needs `configurable: true`.',
          );
        }
        const { ticket } = status;
        if (ticket === undefined) {
          expect.fail(
            'After `delete`, the property is gone for good. Keep the getter where `delete` cannot reach it.',
          );
        }
        if (ticket !== next) {
          expect.fail(
            `After \`delete\`, \`status.ticket\` should be \`${next}\`, but is \`${ticket}\`. Store the value on the object that was read.`,
          );
        }
      }
    },
  },
  {
    name: 'Two objects keep separate values',
    run({ lazy }, expect) {
      let calls = 0;
      const rows = [['serial', () => ++calls, null]] as const;
      const first = lazy(rows);
      const second = lazy(rows);
      expect.equal('first.serial', first.serial, 1);
      const { serial } = second;
      if (serial === 1) {
        expect.fail(
          "The second object gave the first one's value: they share a cache.",
        );
      }
      expect.equal('second.serial', serial, 2);
      expect.equal('first.serial', first.serial, 1);
    },
  },
  {
    name: 'Each property has its own type, and `gamma` is an error',
    uses: ['lazy'],
    setup: `const status = lazy([
      ['size', (text: string) => text.length, 'abc'],
      ['label', (n: number) => n.toFixed(1), 2],
    ]);`,
    types: [
      { expression: 'status.size', is: 'number' },
      { expression: 'status.label', is: 'string' },
      { refuses: 'status.gamma' },
    ],
  },
]);
