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
    name: 'Own fields and class getters are both included',
    run({ toDict }, expect) {
      const dict = toDict(new Square());
      if (Number.isNaN(dict.area)) {
        expect.fail(
          'The getter `area` ran with the wrong `this`. Find names on the prototype, but read them from the instance.',
        );
      }
      expect.equal(
        'toDict(square)',
        { ...dict },
        { side: 3, area: 9, kind: 'square' },
      );
    },
  },
  {
    name: 'Inherited getters are found, and overrides win',
    run({ toDict }, expect) {
      class Tile extends Square {
        override get kind(): string {
          return 'tile';
        }
      }
      class FloorTile extends Tile {
        get cracked(): boolean {
          return false;
        }
      }
      const dict = toDict(new FloorTile());
      if ('cracked' in dict && !('area' in dict)) {
        expect.fail(
          'The inherited getter `area` is missing. Keep climbing: each prototype lists only its own getters.',
        );
      }
      expect.equal(
        'toDict(floorTile)',
        { ...dict },
        { side: 3, area: 9, kind: 'tile', cracked: false },
      );
    },
  },
  {
    name: 'Methods, lone setters and `__proto__` are left out',
    run({ toDict }, expect) {
      class Account {
        #password = '';
        set password(value: string) {
          this.#password = value;
        }
        matches(guess: string): boolean {
          return guess === this.#password;
        }
      }
      const dict = toDict(new Account());
      if (Object.hasOwn(dict, '__proto__') || dict instanceof Account) {
        expect.fail(
          'The `__proto__` getter was copied too. Stop before you reach `Object.prototype`.',
        );
      }
      expect.equal('Object.keys(toDict(account))', Object.keys(dict), []);
    },
  },
  {
    name: 'The result is a snapshot',
    run({ toDict }, expect) {
      const square = new Square();
      square.side = 4;
      const before = toDict(square);
      square.side = 5;
      if (before.area === 25) {
        expect.fail(
          'The result followed a later change. Store the value of each getter, not a way to read it.',
        );
      }
      expect.equal('before.area', before.area, 16);
      expect.equal('before.side', before.side, 4);
      expect.equal('toDict(square).area', toDict(square).area, 25);
    },
  },
  {
    name: 'Literals and objects with no prototype work',
    run({ toDict }, expect) {
      const literal = {
        count: 0,
        get next(): number {
          return this.count + 1;
        },
      };
      expect.equal(
        'toDict(literal)',
        { ...toDict(literal) },
        { count: 0, next: 1 },
      );
      const bare: object = Object.create(null, {
        id: { value: 7, enumerable: true },
        hidden: { value: 8, enumerable: false },
        ready: { get: () => true },
      });
      expect.equal(
        'toDict(bare)',
        { ...toDict(bare) },
        { id: 7, ready: true },
      );
    },
  },
]);
