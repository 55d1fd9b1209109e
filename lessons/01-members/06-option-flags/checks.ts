import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const FLAGS = ['readonly', 'remote', 'force'] as const;
const OFF = { path: 'a.db', readonly: false, remote: false, force: false };

export default defineChecks<typeof Solution>([
  {
    name: 'Only the options set to `true` are on',
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        expect.equal(
          `openDatabase('a.db', { ${flag}: true })`,
          openDatabase('a.db', { [flag]: true }),
          { ...OFF, [flag]: true },
        );
      }
      expect.equal("openDatabase('c.db')", openDatabase('c.db'), {
        ...OFF,
        path: 'c.db',
      });
    },
  },
  {
    name: 'An option set to `false` is off',
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        const database = openDatabase('a.db', { [flag]: false });
        if (database[flag] === true) {
          expect.fail(
            `\`{ ${flag}: false }\` turned the flag on. Read the value: the key is present either way.`,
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
    run({ openDatabase }, expect) {
      for (const flag of FLAGS) {
        const database = openDatabase('a.db', { [flag]: undefined });
        if (database[flag] === undefined) {
          expect.fail(
            `\`${flag}\` came back as \`undefined\`, not \`false\`. Spread copies \`undefined\` over a default, and a plain read passes it on.`,
          );
        }
        expect.equal(
          `openDatabase('a.db', { ${flag}: undefined })`,
          database,
          OFF,
        );
      }
    },
  },
  {
    name: '`openWith` turns on the flags that it is given',
    run({ openWith }, expect) {
      const database = openWith('a.db', 'force', 'remote');
      if (database.force === false && database.remote === false) {
        expect.fail(
          "`openWith('a.db', 'force', 'remote')` turned nothing on. Search the array's values, and remember that `in` looks at the indexes.",
        );
      }
      expect.equal("openWith('a.db', 'force', 'remote')", database, {
        ...OFF,
        force: true,
        remote: true,
      });
      for (const flag of FLAGS) {
        expect.equal(
          `openWith('a.db', '${flag}')`,
          openWith('a.db', flag),
          { ...OFF, [flag]: true },
        );
      }
      expect.equal("openWith('b.db')", openWith('b.db'), {
        ...OFF,
        path: 'b.db',
      });
    },
  },
  {
    name: 'A misspelt flag is a type error',
    uses: ['openDatabase', 'openWith'],
    types: [
      { accepts: "openWith('a.db', 'readonly', 'remote', 'force')" },
      { accepts: "openDatabase('a.db', { readonly: true, force: false })" },
      { refuses: "openWith('a.db', 'remot')" },
      { refuses: "openDatabase('a.db', { remot: true })" },
    ],
  },
]);
