import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const setup = `const status = lazy([
  ['size', (text: string) => text.length, 'abc'],
  ['label', (n: number) => n.toFixed(1), 2],
]);`;

export default defineChecks<typeof Solution>([
  {
    name: 'Each property uses its own function and data',
    step: 1,
    run({ lazy }, expect) {
      const status = lazy([
        ['double', (n: number) => n * 2, 7],
        ['square', (n: number) => n * n, 5],
      ]);
      const { double } = status;
      if (double === 25) {
        expect.fail(
          "`status.double` should be 14, but is 25, which is the last row's result.",
        );
      }
      if (double === 49) {
        expect.fail(
          "`status.double` should be 14, but is 49, which is what the last row's function makes of the first row's data.",
        );
      }
      expect.equal('status.double', double, 14);
      expect.equal('status.square', status.square, 25);
    },
  },
  {
    name: 'Nothing is computed before it is read',
    step: 1,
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
      if (calls !== 1) {
        expect.fail(
          `Reading one property should make 1 call, but made ${calls}.`,
        );
      }
      expect.equal('status.first', status.first, 2);
    },
  },
  {
    name: 'A value is computed once, even `0` or `undefined`',
    step: 1,
    run({ lazy }, expect) {
      for (const data of [8, 0, undefined, null, '', false, NaN, [1, 2]]) {
        let calls = 0;
        const echo = (given: unknown): unknown => {
          calls++;
          return given;
        };
        const status = lazy([['echo', echo, data]]);
        expect.same('status.echo /* first read */', status.echo, data);
        expect.same('status.echo /* second read */', status.echo, data);
        if (calls > 1) {
          const shown = data === '' ? "''" : String(data);
          expect.fail(
            `A result of \`${shown}\` was computed more than once in two reads.`,
          );
        }
      }
    },
  },
  {
    name: 'Any name works, even `toString`',
    step: 1,
    run({ lazy }, expect) {
      for (const name of [
        'toString',
        'constructor',
        '_hidden',
        'cache',
        '__proto__',
      ]) {
        let calls = 0;
        const status = lazy([[name, () => ++calls, null]]);
        expect.equal(`status.${name}`, status[name], 1);
        expect.equal(`status.${name} /* second read */`, status[name], 1);
      }
    },
  },
  {
    name: 'Two objects keep separate values',
    step: 1,
    run({ lazy }, expect) {
      let calls = 0;
      const rows = [['serial', () => ++calls, null]] as const;
      const first = lazy(rows);
      const second = lazy(rows);
      expect.equal('first.serial', first.serial, 1);
      const { serial } = second;
      if (serial === 1) {
        expect.fail(
          "The second object gave the first one's value, instead of computing its own.",
        );
      }
      expect.equal('second.serial', serial, 2);
      expect.equal('first.serial', first.serial, 1);
    },
  },
  {
    name: 'Each object uses its own rows',
    step: 1,
    run({ lazy }, expect) {
      const small = lazy([['size', (n: number) => n * 2, 1]]);
      const large = lazy([['size', (n: number) => n * 2, 50]]);
      expect.equal('small.size', small.size, 2);
      expect.equal('large.size', large.size, 100);
    },
  },
  {
    name: 'Deleting a value makes it compute again',
    step: 2,
    run({ lazy }, expect) {
      let calls = 0;
      const status = lazy([['ticket', () => ++calls, null]]);
      expect.equal('status.ticket', status.ticket, 1);
      for (const next of [2, 3]) {
        if (!Reflect.deleteProperty(status, 'ticket')) {
          expect.fail(
            'The property could not be deleted: `Reflect.deleteProperty` returned `false`. Only a configurable property can be deleted.',
          );
        }
        expect.equal(
          'status.ticket /* after deleting it */',
          status.ticket,
          next,
        );
        expect.equal(
          'status.ticket /* second read after deleting it */',
          status.ticket,
          next,
        );
      }
    },
  },
  {
    name: 'Deleting one value leaves the others alone',
    step: 2,
    run({ lazy }, expect) {
      let calls = 0;
      const count = (): number => ++calls;
      const status = lazy([
        ['kept', count, null],
        ['dropped', count, null],
      ]);
      expect.equal('status.kept', status.kept, 1);
      expect.equal('status.dropped', status.dropped, 2);
      Reflect.deleteProperty(status, 'dropped');
      if (calls !== 2) {
        expect.fail(
          `Two reads and a deletion should make 2 calls, but made ${calls}.`,
        );
      }
      expect.equal(
        'status.kept /* after deleting status.dropped */',
        status.kept,
        1,
      );
    },
  },
  {
    name: 'Deleting a value that was never read does no harm',
    step: 2,
    run({ lazy }, expect) {
      const status = lazy([['double', (n: number) => n * 2, 7]]);
      Reflect.deleteProperty(status, 'double');
      expect.equal(
        'status.double /* after deleting it */',
        status.double,
        14,
      );
    },
  },
  {
    name: '`status.gamma` is still a type error',
    step: 2,
    uses: ['lazy'],
    setup,
    types: [{ accepts: 'status.size' }, { refuses: 'status.gamma' }],
  },
  {
    name: "Each property has its function's return type",
    step: 'further',
    uses: ['lazy'],
    setup,
    types: [
      { expression: 'status.size', is: 'number' },
      { expression: 'status.label', is: 'string' },
    ],
  },
]);
