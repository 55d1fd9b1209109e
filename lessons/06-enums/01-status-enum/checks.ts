import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const NAMES = ['NEW', 'ACTIVE', 'INACTIVE', 'REPORTED', 'DELETED'] as const;

export default defineChecks<typeof Solution>([
  {
    name: '`statusNames` lists the five names, once each',
    run({ statusNames }, expect) {
      const names = statusNames();
      if (names.some((name) => /^\d$/.test(name))) {
        expect.fail(
          'The list includes numbers. A numeric enum also stores a reverse entry for each member.',
        );
      }
      expect.equal('statusNames()', names, NAMES);
    },
  },
  {
    name: 'Names and numbers convert both ways',
    run({ Status, statusName }, expect) {
      for (const [code, name] of NAMES.entries()) {
        expect.equal(`Status.${name}`, Status[name], code);
        expect.equal(`statusName(${code})`, statusName(code), name);
      }
      for (const code of [5, -1, 1.5]) {
        expect.equal(`statusName(${code})`, statusName(code), undefined);
      }
    },
  },
  {
    name: '`parseStatus` reads any letter case, `NEW` included',
    run({ parseStatus }, expect) {
      expect.equal("parseStatus('deleted')", parseStatus('deleted'), 4);
      expect.equal("parseStatus('InActive')", parseStatus('InActive'), 2);
      const code = parseStatus('New');
      if (code === undefined) {
        expect.fail(
          "`parseStatus('New')` gave `undefined`. NEW is 0, which `||` and `if` take for a miss.",
        );
      }
      expect.equal("parseStatus('New')", code, 0);
    },
  },
  {
    name: '`parseStatus` refuses everything else',
    run({ parseStatus }, expect) {
      const found: unknown = parseStatus('4');
      if (found === 'DELETED') {
        expect.fail(
          "`parseStatus('4')` gave a name: the look-up went backwards through the enum.",
        );
      }
      for (const text of ['4', '0', 'banned', '', 'constructor']) {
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
    run({ makeEnum }, expect) {
      for (const names of ['RED AMBER GREEN', ' RED  AMBER\tGREEN ']) {
        expect.equal(
          `makeEnum(${JSON.stringify(names)})`,
          makeEnum(names),
          { RED: 0, AMBER: 1, GREEN: 2 },
        );
      }
      expect.equal("makeEnum('ONLY')", makeEnum('ONLY'), { ONLY: 0 });
    },
  },
]);
