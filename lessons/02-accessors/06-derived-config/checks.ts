import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`b.x` follows its group and the root',
    run({ makeSettings }, expect) {
      const settings = makeSettings();
      if (Number.isNaN(settings.b.x)) {
        expect.fail(
          '`b.x` is `NaN`. In its getter `this` is the group `b`, which has no `a`.',
        );
      }
      expect.equal('b.x', settings.b.x, 9);
      settings.a = 1000;
      expect.equal('b.x after a = 1000', settings.b.x, 1008);
      settings.b.c = 20;
      settings.b.d.e = 300;
      expect.equal('b.x after c = 20 and e = 300', settings.b.x, 1320);
    },
  },
  {
    name: 'The zenith angle follows the elevation',
    run({ makeSettings }, expect) {
      const { sun } = makeSettings();
      expect.equal('sun.zenith', sun.zenith, 17);
      for (const elevation of [65, 0, 12]) {
        sun.elevation = elevation;
        expect.equal(
          `sun.zenith at elevation ${elevation}`,
          sun.zenith,
          90 - elevation,
        );
      }
    },
  },
  {
    name: 'Each call has its own root',
    run({ makeSettings }, expect) {
      const first = makeSettings();
      const second = makeSettings();
      first.a = 50;
      first.b.d.e = 7;
      expect.equal('first.b.x', first.b.x, 60);
      expect.equal('second.b.x', second.b.x, 9);
    },
  },
  {
    name: 'A copy is live and independent',
    run({ makeSettings, copySettings }, expect) {
      const source = makeSettings();
      source.a = 10;
      source.b.c = 20;
      source.b.d.e = 30;
      source.sun.elevation = 40;
      const copy = copySettings(source);
      expect.equal('copy.b.x', copy.b.x, 60);
      expect.equal('copy.sun.zenith', copy.sun.zenith, 50);
      copy.a = 100;
      if (copy.b.x === 60) {
        expect.fail(
          "The copy's `b.x` ignores the copy's `a`. Either copying froze its value, or the getter still reads the old root.",
        );
      }
      copy.b.c = 200;
      copy.b.d.e = 300;
      copy.sun.elevation = 5;
      expect.equal('copy.b.x', copy.b.x, 600);
      expect.equal('copy.sun.zenith', copy.sun.zenith, 85);
      expect.equal('source.b.x', source.b.x, 60);
      expect.equal('source.sun.zenith', source.sun.zenith, 50);
    },
  },
  {
    name: 'A setting is parsed, never run',
    run({ parseSetting }, expect) {
      try {
        parseSetting('globalThis.formulaRan = 1');
      } catch {
        // Only the side effect matters here; the error is checked below.
      }
      if (Object.hasOwn(globalThis, 'formulaRan')) {
        Reflect.deleteProperty(globalThis, 'formulaRan');
        expect.fail(
          'The text was run as code, and it changed a global. Checking the result afterwards is too late.',
        );
      }
      for (const value of [-2.5, 0, 42]) {
        expect.equal(
          `parseSetting('${value}')`,
          parseSetting(`${value}`),
          value,
        );
      }
      for (const text of ['90 - 65', 'high', 'Infinity', '', ' ']) {
        expect.throws(
          `parseSetting('${text}')`,
          () => parseSetting(text),
          TypeError,
        );
      }
    },
  },
  {
    name: 'Inputs are writable, and computed values are not',
    uses: ['makeSettings'],
    setup: 'const settings = makeSettings();',
    types: [
      { accepts: 'settings.a = 2; settings.sun.elevation = 2;' },
      { expression: 'settings.b.x', is: 'number' },
      { expression: 'settings.sun.zenith', is: 'number' },
      { refuses: 'settings.b.x = 2' },
      { refuses: 'settings.sun.zenith = 2' },
    ],
  },
]);
