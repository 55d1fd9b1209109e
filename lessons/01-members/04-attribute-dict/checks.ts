import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const INHERITED = [
  ...new Set([
    'toString',
    ...Object.getOwnPropertyNames(Object.prototype),
    '__proto__',
  ]),
];
const KEYS = [...INHERITED, '', '_id', '0', 'size', 'get', 'has', 'length'];
const FALSY = [0, '', false, null, undefined, NaN];

export default defineChecks<typeof Solution>([
  {
    name: 'Dots and brackets reach the same values',
    step: 1,
    run({ createConfig }, expect) {
      const config = createConfig([
        ['port', 80],
        ['timeout', 30],
      ]);
      if (config instanceof Map && config.port !== 80) {
        expect.fail(
          'The result is a `Map`. Its entries are not properties, so dots and brackets cannot reach them.',
        );
      }
      expect.equal('config.port', config.port, 80);
      expect.equal('config.timeout', config.timeout, 30);
      config.retries = 2;
      expect.equal("config['retries']", config['retries'], 2);
      config['port'] = 443;
      expect.equal('config.port', config.port, 443);
    },
  },
  {
    name: 'Each config is a new object',
    step: 1,
    run({ createConfig }, expect) {
      const first = createConfig([['port', 80]]);
      const second = createConfig([['retries', 2]]);
      expect.equal('first.port', first.port, 80);
      expect.equal('first.retries', first.retries, undefined);
      expect.equal('second.port', second.port, undefined);
    },
  },
  {
    name: 'A key that was never stored is `undefined`',
    step: 1,
    run({ createConfig }, expect) {
      const config = createConfig([]);
      for (const key of KEYS) {
        if (config[key] !== undefined && !Object.hasOwn(config, key)) {
          expect.fail(
            `\`config['${key}']\` should be \`undefined\`, but an empty config still inherits a value under that name.`,
          );
        }
        expect.equal(`config['${key}']`, config[key], undefined);
      }
    },
  },
  {
    name: 'Any key can be stored, even `__proto__`',
    step: 1,
    run({ createConfig }, expect) {
      for (const key of KEYS) {
        const given = createConfig([[key, 5]]);
        expect.equal(
          `createConfig([['${key}', 5]])['${key}']`,
          given[key],
          5,
        );
        const later = createConfig<number>([]);
        later[key] = 5;
        if (later[key] !== 5) {
          expect.fail(
            `After \`later['${key}'] = 5\` on an empty config, reading that key does not give 5. A config must also store the keys that are assigned after it was made.`,
          );
        }
      }
    },
  },
  {
    name: 'Any value can be stored',
    step: 1,
    run({ createConfig }, expect) {
      for (const value of [...FALSY, { admin: true }]) {
        const config = createConfig([
          ['item', value],
          ['__proto__', value],
        ]);
        expect.same('config.item', config.item, value);
        expect.same("config['__proto__']", config['__proto__'], value);
        expect.equal('config.admin', config.admin, undefined);
      }
    },
  },
  {
    name: '`has` finds what is stored, whatever its value',
    step: 2,
    run({ createConfig, has }, expect) {
      for (const value of [80, ...FALSY]) {
        const config = createConfig([['given', value]]);
        config.later = value;
        const where = `// where it holds ${value === '' ? "''" : value}`;
        expect.equal(
          `has(config, 'given') ${where}`,
          has(config, 'given'),
          true,
        );
        expect.equal(
          `has(config, 'later') ${where}`,
          has(config, 'later'),
          true,
        );
        expect.equal("has(config, 'port')", has(config, 'port'), false);
      }
    },
  },
  {
    name: '`has` is right for any key',
    step: 2,
    run({ createConfig, has }, expect) {
      for (const key of KEYS) {
        const empty = createConfig([]);
        const filled = createConfig([[key, 5]]);
        expect.equal(`has(empty, '${key}')`, has(empty, key), false);
        expect.equal(`has(filled, '${key}')`, has(filled, key), true);
      }
    },
  },
  {
    name: '`has` is right for ordinary objects',
    step: 2,
    run({ has }, expect) {
      for (const key of KEYS) {
        expect.equal(`has({}, '${key}')`, has({}, key), false);
        const filled = { [key]: undefined };
        expect.equal(
          `has({ ['${key}']: undefined }, '${key}')`,
          has(filled, key),
          true,
        );
      }
      const child = Object.create({ port: 80 });
      expect.equal("has(child, 'port')", has(child, 'port'), false);
    },
  },
  {
    name: 'The type admits that a key may be missing',
    step: 3,
    uses: ['createConfig'],
    setup: `const config = createConfig<number>([['port', 80]]);
      const labels = createConfig<string>([['title', 'Shop']]);`,
    types: [
      { accepts: 'config.retries = 2;' },
      { expression: 'config.timeout', is: 'number | undefined' },
      { expression: 'labels.footer', is: 'string | undefined' },
    ],
  },
]);
