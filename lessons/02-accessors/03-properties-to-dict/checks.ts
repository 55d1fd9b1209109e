import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

class Square {
  side = 3;
  get area(): number {
    return this.side ** 2;
  }
  get kind(): string {
    return 'square';
  }
}

export default defineChecks<typeof Solution>([
  {
    name: 'Fields are kept, whatever their names and values',
    step: 1,
    run({ toDict }, expect) {
      const source = {
        zero: 0,
        blank: '',
        none: null,
        unset: undefined,
        _id: 7,
        round: Math.round,
        constructor: 'Ada',
      };
      expect.equal('toDict(source)', toDict(source), { ...source });
      const parsed = JSON.parse('{ "__proto__": 1 }');
      if (!Object.hasOwn(toDict(parsed), '__proto__')) {
        expect.fail(
          'A field named `__proto__` was lost. Assigning that name on a plain object stores nothing, so collect the values in a `Map`.',
        );
      }
      expect.equal(
        'Object.keys(toDict(parsed))',
        Object.keys(toDict(parsed)),
        ['__proto__'],
      );
    },
  },
  {
    name: 'The result is a new plain object, which keeps its values',
    step: 1,
    run({ toDict }, expect) {
      const counter = {
        count: 0,
        get next() {
          return counter.count + 1;
        },
      };
      const before = toDict(counter);
      counter.count = 5;
      expect.equal('before', before, { count: 0, next: 1 });
      expect.equal('toDict(counter)', toDict(counter), {
        count: 5,
        next: 6,
      });
      expect.equal(
        'toDict(square) instanceof Square',
        toDict(new Square()) instanceof Square,
        false,
      );
    },
  },
  {
    name: 'A setter with no getter is left out',
    step: 1,
    run({ toDict }, expect) {
      const login = { user: 'ada', set password(text: string) {} };
      expect.equal('toDict(login)', toDict(login), { user: 'ada' });
    },
  },
  {
    name: 'A field must be enumerable, but a getter need not be',
    step: 1,
    run({ toDict }, expect) {
      const source = Object.defineProperties(
        {},
        {
          hidden: { value: 8, enumerable: false },
          ready: { get: () => true, enumerable: false },
        },
      );
      expect.equal('toDict(source)', toDict(source), { ready: true });
    },
  },
  {
    name: "A class's getters give the instance's current values",
    step: 2,
    run({ toDict }, expect) {
      const square = new Square();
      const dict = toDict(square);
      square.side = 5;
      if (Number.isNaN(dict.area)) {
        expect.fail(
          '`dict.area` should be `9`, but is `NaN`. The getter found no `side`, so read it from the source and not from a prototype.',
        );
      }
      expect.equal('dict.area', dict.area, 9);
      expect.equal('dict', dict, { side: 3, area: 9, kind: 'square' });
      expect.equal('toDict(square).area', toDict(square).area, 25);
    },
  },
  {
    name: 'Inherited getters are found, and overrides win',
    step: 2,
    run({ toDict }, expect) {
      class Tile extends Square {
        get kind() {
          return 'tile';
        }
      }
      class FloorTile extends Tile {
        get cracked() {
          return false;
        }
      }
      const dict = toDict(new FloorTile());
      if ('cracked' in dict && !('area' in dict)) {
        expect.fail(
          'The getter `area`, which a `FloorTile` inherits from `Square`, is missing.',
        );
      }
      expect.equal('dict', dict, {
        side: 3,
        area: 9,
        kind: 'tile',
        cracked: false,
      });
    },
  },
  {
    name: 'Every getter counts, whatever its name and value',
    step: 2,
    run({ toDict }, expect) {
      class Odd {
        get _unset() {
          return undefined;
        }
        get round() {
          return Math.round;
        }
        get valueOf() {
          return 0;
        }
      }
      expect.equal('toDict(new Odd())', toDict(new Odd()), {
        _unset: undefined,
        round: Math.round,
        valueOf: 0,
      });
    },
  },
  {
    name: 'Only getters are taken from a prototype',
    step: 2,
    run({ toDict }, expect) {
      class Account {
        set password(text: string) {}
        close() {}
      }
      expect.equal('toDict(new Account())', toDict(new Account()), {});
      const child = Object.create({ inherited: 1 });
      expect.equal('toDict(child)', toDict(child), {});
    },
  },
  {
    name: 'Nothing is taken from `Object.prototype`',
    step: 3,
    run({ toDict }, expect) {
      const dict = toDict(new Square());
      // Assigning `__proto__` changes the prototype instead of adding a key.
      if (Object.hasOwn(dict, '__proto__') || dict instanceof Square) {
        expect.fail(
          "The result's `__proto__` is the source's prototype. Remember that `Object.prototype` has a getter of that name.",
        );
      }
    },
  },
  {
    name: 'A chain may end without `Object.prototype`',
    step: 3,
    run({ toDict }, expect) {
      const bare = Object.create(null, { ready: { get: () => true } });
      const child = Object.create(bare);
      child.id = 7;
      expect.equal('toDict(bare)', toDict(bare), { ready: true });
      expect.equal('toDict(child)', toDict(child), { id: 7, ready: true });
    },
  },
  {
    name: 'A getter that a method hides is left out',
    step: 'further',
    run({ toDict }, expect) {
      const nearer = { area() {} };
      Object.setPrototypeOf(nearer, Square.prototype);
      const source = Object.create(nearer);
      expect.equal('toDict(source)', toDict(source), { kind: 'square' });
    },
  },
  {
    name: 'A getter that a lone setter hides is left out',
    step: 'further',
    run({ toDict }, expect) {
      class Blank extends Square {
        set kind(text: string) {}
      }
      expect.equal('toDict(new Blank())', toDict(new Blank()), {
        side: 3,
        area: 9,
      });
    },
  },
]);
