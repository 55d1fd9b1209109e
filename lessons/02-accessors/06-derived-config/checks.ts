import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`b.x` follows its group and the root',
    step: 1,
    run({ makeSettings }, expect) {
      const settings = makeSettings();
      expect.equal('b.x', settings.b.x, 9);
      settings.a = 1000;
      expect.equal('b.x after a = 1000', settings.b.x, 1008);
      settings.b.c = 0;
      expect.equal('b.x after c = 0', settings.b.x, 1005);
      settings.b.d.e = -300;
      expect.equal('b.x after e = -300', settings.b.x, 700);
      settings.b.d = { e: 1 };
      expect.equal('b.x after d = { e: 1 }', settings.b.x, 1001);
    },
  },
  {
    name: 'The zenith angle follows the elevation',
    step: 1,
    run({ makeSettings }, expect) {
      const { sun } = makeSettings();
      expect.equal('sun.zenith', sun.zenith, 17);
      for (const elevation of [65, 0, -12]) {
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
    name: 'Each call gives independent settings, with the defaults',
    step: 1,
    run({ makeSettings }, expect) {
      const first = makeSettings();
      const second = makeSettings();
      first.a = 50;
      first.b.d.e = 7;
      first.sun.elevation = 10;
      expect.equal('first.b.x', first.b.x, 60);
      expect.equal('second.b.x', second.b.x, 9);
      expect.equal('second.sun.zenith', second.sun.zenith, 17);
      expect.equal('second.a', second.a, 1);
      expect.equal('second.b.c', second.b.c, 3);
      expect.equal('second.b.d.e', second.b.d.e, 5);
    },
  },
  {
    name: 'Inputs are writable, and computed values are not',
    step: 2,
    uses: ['makeSettings'],
    setup: 'const settings = makeSettings();',
    types: [
      { accepts: 'settings.a = 2' },
      { accepts: 'settings.b.c = 2' },
      { accepts: 'settings.b.d.e = 2' },
      { accepts: 'settings.sun.elevation = 2' },
      { expression: 'settings.b.x', is: 'number' },
      { expression: 'settings.sun.zenith', is: 'number' },
      { refuses: 'settings.b.x = 2' },
      { refuses: 'settings.sun.zenith = 2' },
    ],
  },
  {
    name: "A copy starts with the source's numbers",
    step: 3,
    run({ makeSettings, copySettings }, expect) {
      for (const n of [10, 0]) {
        const source = makeSettings();
        source.a = n;
        source.b.c = n * 2;
        source.b.d.e = n * 3;
        source.sun.elevation = n * 4;
        const copy = copySettings(source);
        expect.equal('copy.a', copy.a, n);
        expect.equal('copy.b.c', copy.b.c, n * 2);
        expect.equal('copy.b.d.e', copy.b.d.e, n * 3);
        expect.equal('copy.sun.elevation', copy.sun.elevation, n * 4);
      }
    },
  },
  {
    name: 'A copy computes from its own inputs',
    step: 3,
    run({ makeSettings, copySettings }, expect) {
      const copy = copySettings(makeSettings());
      copy.a = 100;
      expect.equal('copy.b.x after copy.a = 100', copy.b.x, 108);
      copy.b.c = 200;
      copy.b.d.e = 300;
      copy.sun.elevation = 5;
      expect.equal('copy.b.x', copy.b.x, 600);
      expect.equal('copy.sun.zenith', copy.sun.zenith, 85);
    },
  },
  {
    name: 'A copy and its source share nothing',
    step: 3,
    run({ makeSettings, copySettings }, expect) {
      const source = makeSettings();
      const copy = copySettings(source);
      const untouched = copySettings(source);
      copy.a = 100;
      copy.b.c = 200;
      copy.b.d.e = 300;
      copy.sun.elevation = 5;
      expect.equal('source.b.x after changing the copy', source.b.x, 9);
      expect.equal(
        'source.sun.zenith after changing the copy',
        source.sun.zenith,
        17,
      );
      source.a = 40;
      source.b.d.e = 40;
      source.sun.elevation = 40;
      expect.equal(
        'untouched.b.x after changing the source',
        untouched.b.x,
        9,
      );
      expect.equal(
        'untouched.sun.zenith after changing the source',
        untouched.sun.zenith,
        17,
      );
    },
  },
  {
    name: 'A setting is never run as code',
    step: 'further',
    run({ parseSetting }, expect) {
      try {
        parseSetting('globalThis.formulaRan = 1');
      } catch {
        // The next check looks at the error.
      }
      if (Object.hasOwn(globalThis, 'formulaRan')) {
        Reflect.deleteProperty(globalThis, 'formulaRan');
        expect.fail(
          'The text was run as code, and it changed a global variable.',
        );
      }
    },
  },
  {
    name: 'A finite number is read, and other text throws',
    step: 'further',
    run({ parseSetting }, expect) {
      for (const value of [-2.5, 0, 42]) {
        expect.equal(
          `parseSetting('${value}')`,
          parseSetting(`${value}`),
          value,
        );
      }
      for (const text of [
        '90 - 65',
        'high',
        '12 kg',
        'NaN',
        'Infinity',
        '-Infinity',
        '',
        ' ',
      ]) {
        expect.throws(
          `parseSetting('${text}')`,
          () => parseSetting(text),
          TypeError,
        );
      }
    },
  },
]);
