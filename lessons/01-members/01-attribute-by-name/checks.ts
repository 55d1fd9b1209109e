import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const FALSY = [0, '', false, null, undefined, NaN];

function show(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : String(value);
}

export default defineChecks<typeof Solution>([
  {
    name: '`setAttr` writes to an object',
    step: 1,
    run({ setAttr }, expect) {
      const lamp = { colour: 'red', watts: 40 };
      setAttr(lamp, 'watts', 60);
      if ('name' in lamp) {
        expect.fail(
          'That made a property called `name`. A dot takes the word as written, and brackets take the value of a variable.',
        );
      }
      expect.equal('lamp', lamp, { colour: 'red', watts: 60 });
    },
  },
  {
    name: '`setAttr` writes to a class',
    step: 1,
    run({ setAttr }, expect) {
      class Counter {
        static total = 5;
      }
      setAttr(Counter, 'total', 6);
      expect.equal('Counter.total', Counter.total, 6);
    },
  },
  {
    name: '`setAttr` stores any value, in a new property too',
    step: 1,
    run({ setAttr }, expect) {
      const lamp: { _note?: unknown } = {};
      for (const value of [['old'], ['new'], ...FALSY, -1]) {
        setAttr(lamp, '_note', value);
        expect.same('lamp._note', lamp._note, value);
      }
    },
  },
  {
    name: 'The types still refuse a wrong name or value',
    step: 1,
    uses: ['setAttr'],
    setup: `const lamp = { colour: 'red', watts: 40 };`,
    types: [
      { accepts: "setAttr(lamp, 'watts', 60);" },
      { refuses: "setAttr(lamp, 'wats', 60);" },
      { refuses: "setAttr(lamp, 'watts', 'bright');" },
    ],
  },
  {
    name: '`getAttr` reads the static fields and static methods of a class',
    step: 2,
    run({ getAttr }, expect) {
      class Lamp {
        static watts = 40;
        static build(): void {}
      }
      const watts = getAttr(Lamp, 'watts', 7);
      expect.equal("getAttr(Lamp, 'watts', 7)", watts, 40);
      const build = getAttr(Lamp, 'build', 7);
      if (build === 7) {
        expect.fail(
          "`getAttr(Lamp, 'build', 7)` gave the fallback, but `build` is a static method of `Lamp`. `Object.hasOwn` finds such a method, and `Object.keys` leaves it out.",
        );
      }
      expect.same("getAttr(Lamp, 'build', 7)", build, Lamp.build);
    },
  },
  {
    name: 'A missing name gives the fallback',
    step: 2,
    run({ getAttr }, expect) {
      const lamp = { watts: 40 };
      for (const fallback of [7, ...FALSY]) {
        const found = getAttr(lamp, 'volts', fallback);
        const call = `getAttr(lamp, 'volts', ${show(fallback)})`;
        expect.same(call, found, fallback);
      }
    },
  },
  {
    name: 'A stored `0`, `null` or `undefined` is kept',
    step: 2,
    run({ getAttr }, expect) {
      for (const stored of FALSY) {
        const found = getAttr({ n: stored }, 'n', 7);
        if (found === 7) {
          expect.fail(
            `A stored \`${show(stored)}\` was replaced by the fallback. Ask whether the name is there, not what it holds.`,
          );
        }
        expect.same(
          `getAttr({ n: ${show(stored)} }, 'n', 7)`,
          found,
          stored,
        );
      }
    },
  },
  {
    name: 'A stored property is found, whatever its name',
    step: 2,
    run({ getAttr }, expect) {
      for (const name of [
        '_id',
        '',
        'constructor',
        'hasOwnProperty',
        '__proto__',
      ]) {
        const target = { [name]: 'Ada' };
        const found = getAttr(target, name, 7);
        expect.equal(`getAttr(target, '${name}', 7)`, found, 'Ada');
      }
    },
  },
  {
    name: 'A name that every object inherits counts as missing',
    step: 3,
    run({ getAttr }, expect) {
      for (const name of [
        'constructor',
        '__proto__',
        'toString',
        'valueOf',
      ]) {
        const found = getAttr({}, name, 7);
        if (found === Reflect.get({}, name)) {
          expect.fail(
            `Every plain object inherits \`${name}\`, and \`getAttr\` returned it. Look at the object's own properties only.`,
          );
        }
        expect.equal(`getAttr({}, '${name}', 7)`, found, 7);
      }
    },
  },
  {
    name: 'A name inherited from a class counts as missing too',
    step: 3,
    run({ getAttr }, expect) {
      class Lamp {
        static watts = 40;
        dim(): void {}
      }
      class Torch extends Lamp {}
      const lamp = new Lamp();
      expect.equal(
        "getAttr(Torch, 'watts', 7)",
        getAttr(Torch, 'watts', 7),
        7,
      );
      expect.equal(
        "getAttr(lamp, 'watts', 7)",
        getAttr(lamp, 'watts', 7),
        7,
      );
      expect.equal("getAttr(lamp, 'dim', 7)", getAttr(lamp, 'dim', 7), 7);
    },
  },
]);
