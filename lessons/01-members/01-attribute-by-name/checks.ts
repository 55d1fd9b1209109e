import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`setAttr` writes to an object or a class',
    run({ setAttr }, expect) {
      const lamp = { colour: 'red', watts: 40 };
      setAttr(lamp, 'watts', 60);
      if ('name' in lamp) {
        expect.fail(
          'That made a property called `name`. A dot takes the word as written, and brackets take the value of a variable.',
        );
      }
      expect.equal('lamp.watts', lamp.watts, 60);
      expect.equal('lamp', lamp, { colour: 'red', watts: 60 });
      class Counter {
        static total = 5;
      }
      setAttr(Counter, 'total', 0);
      expect.equal('Counter.total', Counter.total, 0);
    },
  },
  {
    name: '`getAttr` gives the value, or the fallback',
    run({ getAttr }, expect) {
      class Lamp {
        static watts = 40;
      }
      expect.equal(
        "getAttr(Lamp, 'watts', 7)",
        getAttr(Lamp, 'watts', 7),
        40,
      );
      expect.equal(
        "getAttr(Lamp, 'volts', 7)",
        getAttr(Lamp, 'volts', 7),
        7,
      );
    },
  },
  {
    name: 'A stored `0` or `null` is kept',
    run({ getAttr }, expect) {
      for (const stored of [0, false, null, undefined]) {
        const found = getAttr({ n: stored }, 'n', 7);
        if (found === 7) {
          expect.fail(
            `A stored \`${stored}\` was replaced by the fallback. Ask whether the name is there, not what it holds.`,
          );
        }
        expect.same(`getAttr({ n: ${stored} }, 'n', 7)`, found, stored);
      }
    },
  },
  {
    name: 'An inherited name counts as missing',
    run({ getAttr }, expect) {
      for (const name of ['constructor', '__proto__', 'toString']) {
        const found = getAttr({}, name, 7);
        if (found === Reflect.get({}, name)) {
          expect.fail(
            `Every plain object inherits \`${name}\`, and \`getAttr\` found it. Look at the object's own properties only.`,
          );
        }
        expect.equal(`getAttr({}, '${name}', 7)`, found, 7);
      }
      expect.equal(
        "getAttr({ constructor: 'Ada' }, 'constructor', 7)",
        getAttr({ constructor: 'Ada' }, 'constructor', 7),
        'Ada',
      );
    },
  },
  {
    name: 'The types still catch a wrong name or value',
    uses: ['setAttr'],
    setup: `const lamp = { colour: 'red', watts: 40 };`,
    types: [
      { accepts: "setAttr(lamp, 'watts', 60);" },
      { refuses: "setAttr(lamp, 'wats', 60);" },
      { refuses: "setAttr(lamp, 'watts', 'bright');" },
    ],
  },
]);
