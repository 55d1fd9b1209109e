import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const NAMES = ['NEW', 'ACTIVE', 'INACTIVE', 'REPORTED', 'DELETED'] as const;
const NOT_NAMES = [
  '4',
  '0',
  'banned',
  '',
  'act',
  'NEWS',
  'constructor',
  '__proto__',
];

export default defineChecks<typeof Solution>([
  {
    name: '`statusNames` lists the five names in order',
    step: 1,
    run({ statusNames }, expect) {
      const names: string[] = statusNames();
      if (names.includes('0')) {
        expect.fail(
          "`statusNames()` includes `'0'`, which is not a name. Remember that a numeric enum also stores a reverse entry for each member.",
        );
      }
      expect.equal('statusNames()', names, NAMES);
    },
  },
  {
    name: 'Each status keeps its number and its name',
    step: 1,
    run({ Status, statusName }, expect) {
      for (const [code, name] of NAMES.entries()) {
        expect.equal(`Status.${name}`, Status[name], code);
        expect.equal(`statusName(${code})`, statusName(code), name);
      }
    },
  },
  {
    name: 'Any other number has no name',
    step: 1,
    run({ statusName }, expect) {
      for (const code of [5, -1, 1.5, NaN]) {
        expect.equal(`statusName(${code})`, statusName(code), undefined);
      }
    },
  },
  {
    name: '`parseStatus` reads a name in any letter case',
    step: 2,
    run({ parseStatus }, expect) {
      expect.equal("parseStatus('ACTIVE')", parseStatus('ACTIVE'), 1);
      expect.equal("parseStatus('InActive')", parseStatus('InActive'), 2);
      expect.equal("parseStatus('rEPORTED')", parseStatus('rEPORTED'), 3);
      expect.equal("parseStatus('deleted')", parseStatus('deleted'), 4);
      const code = parseStatus('New');
      if (code === undefined) {
        expect.fail(
          "`parseStatus('New')` gave `undefined`, though the other four names work. NEW is 0, so look for a test that treats 0 as missing.",
        );
      }
      expect.equal("parseStatus('New')", code, 0);
    },
  },
  {
    name: '`parseStatus` refuses any other text',
    step: 2,
    run({ parseStatus }, expect) {
      const found: unknown = parseStatus('4');
      if (found === 'DELETED') {
        expect.fail(
          "`parseStatus('4')` should be `undefined`, but is `'DELETED'`: the look-up went backwards, from a number to its name.",
        );
      }
      for (const text of NOT_NAMES) {
        expect.equal(
          `parseStatus('${text}')`,
          parseStatus(text),
          undefined,
        );
      }
    },
  },
  {
    name: '`makeEnum` numbers the names from 0',
    step: 3,
    run({ makeEnum }, expect) {
      const lights = makeEnum('RED AMBER GREEN');
      expect.equal("makeEnum('RED AMBER GREEN')", lights, {
        RED: 0,
        AMBER: 1,
        GREEN: 2,
      });
      expect.equal("makeEnum('ONLY')", makeEnum('ONLY'), { ONLY: 0 });
    },
  },
  {
    name: 'White space never becomes a name',
    step: 3,
    run({ makeEnum }, expect) {
      const spaced = makeEnum(' A  B\tC\nD ');
      expect.equal("makeEnum(' A  B\\tC\\nD ')", spaced, {
        A: 0,
        B: 1,
        C: 2,
        D: 3,
      });
      expect.equal("makeEnum('')", makeEnum(''), {});
      expect.equal("makeEnum('  ')", makeEnum('  '), {});
    },
  },
  {
    name: 'A word runs up to the next white space',
    step: 3,
    run({ makeEnum }, expect) {
      const made = makeEnum('on-hold constructor');
      expect.equal(
        "Object.entries(makeEnum('on-hold constructor'))",
        Object.entries(made),
        [
          ['on-hold', 0],
          ['constructor', 1],
        ],
      );
    },
  },
  {
    name: 'Even `__proto__` can be a name',
    step: 'further',
    run({ makeEnum }, expect) {
      const made = makeEnum('LOW __proto__');
      expect.equal(
        "Object.entries(makeEnum('LOW __proto__'))",
        Object.entries(made),
        [
          ['LOW', 0],
          ['__proto__', 1],
        ],
      );
    },
  },
]);
