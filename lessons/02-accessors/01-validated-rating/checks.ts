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
    step: 1,
    run({ Machine }, expect) {
      const machine = new Machine(2);
      for (const value of [1, 4.5, 5]) {
        machine.rating = value;
        expect.equal('machine.rating', machine.rating, value);
      }
    },
  },
  {
    name: 'A bad assignment throws and keeps the old rating',
    step: 1,
    run({ Machine }, expect) {
      const machine = new Machine(2);
      for (const value of [6, 0, 5.01, 0.99, -3, Infinity, -Infinity]) {
        const assign = () => {
          machine.rating = value;
        };
        expect.throws(`machine.rating = ${value}`, assign, RangeError);
        expect.equal('machine.rating', machine.rating, 2);
      }
    },
  },
  {
    name: 'Each machine has its own rating and limits',
    step: 1,
    run({ Machine }, expect) {
      const wide = new Machine(3, -10, 20);
      const usual = new Machine(2);
      for (const value of [-10, 0, 20]) {
        wide.rating = value;
        expect.equal('wide.rating', wide.rating, value);
      }
      expect.equal('usual.rating', usual.rating, 2);
      expect.throws(
        'wide.rating = 21',
        () => {
          wide.rating = 21;
        },
        RangeError,
      );
      expect.throws(
        'wide.rating = -11',
        () => {
          wide.rating = -11;
        },
        RangeError,
      );
      expect.throws(
        'usual.rating = 6',
        () => {
          usual.rating = 6;
        },
        RangeError,
      );
    },
  },
  {
    name: 'A limit can be 0',
    step: 1,
    run({ Machine }, expect) {
      const above = new Machine(3, 0, 10);
      if (!succeeds(() => (above.rating = 0))) {
        expect.fail(
          'A machine with limits of 0 and 10 refused a rating of 0.',
        );
      }
      expect.equal('above.rating', above.rating, 0);
      const below = new Machine(-3, -10, 0);
      expect.throws(
        'new Machine(-3, -10, 0).rating = 1',
        () => {
          below.rating = 1;
        },
        RangeError,
      );
    },
  },
  {
    name: '`NaN` is refused',
    step: 2,
    run({ Machine }, expect) {
      const machine = new Machine(4);
      const assign = () => {
        machine.rating = NaN;
      };
      if (succeeds(assign)) {
        expect.fail(
          '`machine.rating = NaN` threw nothing. Remember that `NaN` is neither too low nor too high.',
        );
      }
      expect.throws('machine.rating = NaN', assign, RangeError);
      expect.equal('machine.rating', machine.rating, 4);
    },
  },
  {
    name: 'The constructor refuses a bad rating',
    step: 3,
    run({ Machine }, expect) {
      for (const value of [7, 0, NaN]) {
        const make = () => new Machine(value);
        if (succeeds(make)) {
          expect.fail(
            `\`new Machine(${value})\` made a machine. It should throw a \`RangeError\`.`,
          );
        }
        expect.throws(`new Machine(${value})`, make, RangeError);
      }
      expect.throws(
        'new Machine(3, 4, 8)',
        () => new Machine(3, 4, 8),
        RangeError,
      );
      expect.throws(
        'new Machine(4, 1, 3)',
        () => new Machine(4, 1, 3),
        RangeError,
      );
    },
  },
  {
    name: 'The constructor accepts a good rating',
    step: 3,
    run({ Machine }, expect) {
      for (const value of [1, 4.5, 5]) {
        expect.equal(
          `new Machine(${value}).rating`,
          new Machine(value).rating,
          value,
        );
      }
      expect.equal(
        'new Machine(0, 0, 10).rating',
        new Machine(0, 0, 10).rating,
        0,
      );
      expect.equal(
        'new Machine(-8, -10, 20).rating',
        new Machine(-8, -10, 20).rating,
        -8,
      );
      expect.equal(
        'new Machine(7, 7, 7).rating',
        new Machine(7, 7, 7).rating,
        7,
      );
    },
  },
]);
