import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

export default defineChecks<typeof Solution>([
  {
    name: 'Ratings from 1 to 5 are accepted',
    run({ Machine }, expect) {
      const machine = new Machine(2);
      for (const value of [1, 4.5, 5]) {
        expect.equal(
          `new Machine(${value}).rating`,
          new Machine(value).rating,
          value,
        );
        machine.rating = value;
        expect.equal('machine.rating', machine.rating, value);
      }
    },
  },
  {
    name: 'A bad assignment throws and keeps the old rating',
    run({ Machine }, expect) {
      for (const value of [6, 0, 5.01, -Infinity]) {
        const machine = new Machine(2);
        const assign = (): void => {
          machine.rating = value;
        };
        succeeds(assign);
        if (machine.rating === value) {
          expect.fail(
            `The rating became \`${value}\`. A warning stops nothing: throw, and do it before you store.`,
          );
        }
        expect.throws(`machine.rating = ${value}`, assign, RangeError);
        expect.equal('machine.rating', machine.rating, 2);
      }
    },
  },
  {
    name: '`NaN` is refused',
    run({ Machine }, expect) {
      const machine = new Machine(4);
      const assign = (): void => {
        machine.rating = NaN;
      };
      if (succeeds(assign)) {
        expect.fail(
          '`NaN` is neither too low nor too high, so nothing was thrown. Test that the value is within the limits.',
        );
      }
      expect.throws('machine.rating = NaN', assign, RangeError);
      expect.equal('machine.rating', machine.rating, 4);
    },
  },
  {
    name: 'The constructor follows the same rule',
    run({ Machine }, expect) {
      for (const value of [7, 0, NaN]) {
        const make = (): unknown => new Machine(value);
        if (succeeds(make)) {
          expect.fail(
            `\`new Machine(${value})\` made a machine. Send the first rating through the setter too.`,
          );
        }
        expect.throws(`new Machine(${value})`, make, RangeError);
      }
    },
  },
  {
    name: 'Each machine has its own rating and limits',
    run({ Machine }, expect) {
      const wide = new Machine(-8, -10, 20);
      const usual = new Machine(2);
      expect.equal('new Machine(-8, -10, 20).rating', wide.rating, -8);
      for (const value of [0, 20]) {
        wide.rating = value;
        expect.equal('wide.rating', wide.rating, value);
      }
      expect.equal('usual.rating', usual.rating, 2);
      expect.throws(
        'wide.rating = 21',
        () => (wide.rating = 21),
        RangeError,
      );
      expect.throws(
        'new Machine(3, 4, 8)',
        () => new Machine(3, 4, 8),
        RangeError,
      );
    },
  },
]);
