import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const INHERITED = [
  'toString',
  'constructor',
  'hasOwnProperty',
  '__proto__',
];

export default defineChecks<typeof Solution>([
  {
    name: 'Dots and brackets reach the same values',
    run({ createConfig }, expect) {
      const config = createConfig([['port', 80]]);
      if (config instanceof Map) {
        expect.fail(
          "A `Map`'s entries are not properties, so dots and brackets cannot reach them. Return an object.",
        );
      }
      expect.equal('config.port', config.port, 80);
      config.retries = 2;
      expect.equal("config['retries']", config['retries'], 2);
      expect.equal(
        'createConfig([]).port',
        createConfig([]).port,
        undefined,
      );
    },
  },
  {
    name: 'A key that was never stored is `undefined`',
    run({ createConfig }, expect) {
      const config = createConfig([]);
      for (const key of INHERITED) {
        if (config[key] !== undefined) {
          expect.fail(
            `An empty config still inherits \`${key}\`. Both \`{}\` and \`Object.fromEntries\` give an object with a prototype.`,
          );
        }
      }
    },
  },
  {
    name: 'Any key can be stored, even `__proto__`',
    run({ createConfig }, expect) {
      for (const key of INHERITED) {
        const given = createConfig([[key, 5]]);
        const later = createConfig<number>([]);
        later[key] = 5;
        for (const config of [given, later]) {
          expect.equal('Object.keys(config)', Object.keys(config), [key]);
          expect.equal(`config['${key}']`, config[key], 5);
        }
      }
    },
  },
  {
    name: '`has` finds what is stored, whatever its value',
    run({ createConfig, has }, expect) {
      const config = createConfig([
        ['zero', 0],
        ['unset', undefined],
      ]);
      try {
        has(config, 'zero');
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        expect.fail(
          '`has` threw a `TypeError`. A config has no methods to call, not even `hasOwnProperty`: ask from outside.',
        );
      }
      for (const key of ['zero', 'unset']) {
        expect.equal(`has(config, '${key}')`, has(config, key), true);
      }
      expect.equal("has(config, 'port')", has(config, 'port'), false);
    },
  },
  {
    name: '`has` is right for ordinary objects',
    run({ has }, expect) {
      expect.equal("has({ a: 1 }, 'a')", has({ a: 1 }, 'a'), true);
      for (const key of INHERITED) {
        expect.equal(`has({}, '${key}')`, has({}, key), false);
      }
    },
  },
  {
    name: 'The type admits that a key may be missing',
    uses: ['createConfig'],
    setup: `const config = createConfig<number>([['port', 80]]);`,
    types: [
      { accepts: 'config.retries = 2;' },
      { expression: 'config.timeout', is: 'number | undefined' },
    ],
  },
]);
