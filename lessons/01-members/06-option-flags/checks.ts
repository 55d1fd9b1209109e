import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const FLAGS = ['readonly', 'remote', 'force'] as const;
const OFF = { path: 'a.db', readonly: false, remote: false, force: false };

const COMBINATIONS = [true, false].flatMap((readonly) =>
  [true, false].flatMap((remote) =>
    [true, false].map((force) => ({ force, remote, readonly })),
  ),
);

const FLAG_LISTS: (typeof FLAGS)[number][][] = [
  ['force', 'remote'],
  ['remote', 'force'],
  ['readonly', 'force'],
  ['remote', 'readonly'],
  ['force', 'readonly', 'remote'],
  ['force', 'force'],
];

export default defineChecks<typeof Solution>([
  {
    name: 'An option set to `true` is on, and a missing one is off',
    step: 1,
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        const database = openDatabase('a.db', { [flag]: true });
        expect.equal(`openDatabase('a.db', { ${flag}: true })`, database, {
          ...OFF,
          [flag]: true,
        });
      }
    },
  },
  {
    name: 'An option set to `false` is off',
    step: 1,
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        const without = openDatabase('a.db', {})[flag];
        const database = openDatabase('a.db', { [flag]: false });
        if (database[flag] === true && without === false) {
          expect.fail(
            `\`{ ${flag}: false }\` turned the flag on. Read the value, because the key is present either way.`,
          );
        }
        expect.equal(
          `openDatabase('a.db', { ${flag}: false })`,
          database,
          OFF,
        );
      }
    },
  },
  {
    name: 'An option set to `undefined` is off',
    step: 1,
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        const database = openDatabase('a.db', { [flag]: undefined });
        expect.equal(
          `openDatabase('a.db', { ${flag}: undefined }).${flag}`,
          database[flag],
          false,
        );
        expect.equal(
          `openDatabase('a.db', { ${flag}: undefined })`,
          database,
          OFF,
        );
      }
    },
  },
  {
    name: 'Options can be combined',
    step: 1,
    run({ openDatabase }, expect) {
      for (const options of COMBINATIONS) {
        const database = openDatabase('a.db', { ...options });
        expect.equal(
          `openDatabase('a.db', ${JSON.stringify(options)})`,
          database,
          { path: 'a.db', ...options },
        );
      }
    },
  },
  {
    name: 'With no options, every flag is off',
    step: 1,
    run({ openDatabase }, expect) {
      const first = openDatabase('a.db', { force: true });
      const second = openDatabase('b.db');
      expect.equal("openDatabase('b.db')", second, {
        ...OFF,
        path: 'b.db',
      });
      expect.equal('first', first, { ...OFF, force: true });
      expect.equal("openDatabase('')", openDatabase(''), {
        ...OFF,
        path: '',
      });
    },
  },
  {
    name: '`openWith` turns on the flag that it is given',
    step: 2,
    run({ openWith }, expect) {
      for (const flag of FLAGS) {
        const database = openWith('a.db', flag);
        if (database[flag] === false) {
          expect.fail(
            `\`openWith('a.db', '${flag}')\` left \`${flag}\` off. Each string in \`flags\` must turn on the flag of that name. You can test for one with \`flags.includes('${flag}')\`, but not with \`in\`.`,
          );
        }
        expect.equal(`openWith('a.db', '${flag}')`, database, {
          ...OFF,
          [flag]: true,
        });
      }
      expect.equal("openWith('remote')", openWith('remote'), {
        ...OFF,
        path: 'remote',
      });
    },
  },
  {
    name: '`openWith` takes several flags, in any order',
    step: 2,
    run({ openWith }, expect) {
      for (const flags of FLAG_LISTS) {
        const database = openWith('a.db', ...flags);
        const on = Object.fromEntries(flags.map((flag) => [flag, true]));
        expect.equal(
          `openWith('a.db', '${flags.join("', '")}')`,
          database,
          { ...OFF, ...on },
        );
      }
    },
  },
  {
    name: 'A misspelt flag is a type error',
    step: 3,
    uses: ['openDatabase', 'openWith'],
    types: [
      { accepts: "openWith('a.db', 'readonly', 'remote', 'force')" },
      { accepts: "openDatabase('a.db', { readonly: true, force: false })" },
      { accepts: "openDatabase('a.db', { remote: true })" },
      { accepts: "openDatabase('a.db')" },
      { refuses: "openWith('a.db', 'remot')" },
      { refuses: "openWith('a.db', 'path')" },
      { refuses: "openDatabase('a.db', { remot: true })" },
    ],
  },
  {
    name: 'An unknown option throws a `TypeError`',
    step: 'further',
    run({ openDatabase }, expect) {
      for (const key of ['remot', 'path', 'constructor', '']) {
        const options = { force: true, [key]: false };
        const call = `openDatabase('a.db', { force: true, '${key}': false })`;
        expect.throws(call, () => openDatabase('a.db', options), TypeError);
      }
    },
  },
  {
    name: 'Any value other than `true` is off',
    step: 'further',
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        for (const value of [null, 'no', 1]) {
          const database = openDatabase('a.db', { [flag]: value });
          expect.equal(
            `openDatabase('a.db', { ${flag}: ${JSON.stringify(value)} })`,
            database,
            OFF,
          );
        }
      }
    },
  },
]);
