import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const CODES = [
  ['BBAN', '000'],
  ['IBAN', '001'],
  ['UBAN', '002'],
  ['LBAN', '003'],
] as const;

export default defineChecks<typeof Solution>([
  {
    name: 'The compiler refuses raw codes and accepts constants',
    uses: ['AccountType'],
    setup: 'declare const account: AccountType;',
    types: [
      { accepts: 'account === AccountType.UBAN' },
      { accepts: 'switch (account) { case AccountType.LBAN: break; }' },
      {
        refuses: "account === '002'",
        message:
          'A branded string is still a string, so it overlaps every literal. Use an object.',
      },
      { refuses: "switch (account) { case '002': break; }" },
      { refuses: "['001', '002'].includes(account)" },
    ],
  },
  {
    name: '`==` with a raw code works, and is reported',
    run({ AccountType, reports }, expect) {
      const before = reports.length;
      const uban: unknown = AccountType.UBAN;
      expect.equal("AccountType.UBAN == '002'", uban == '002', true);
      expect.equal("AccountType.UBAN == '003'", uban == '003', false);
      expect.equal('the new reports', reports.slice(before), [
        '002',
        '002',
      ]);
    },
  },
  {
    name: '`String(type)` gives the code without a report',
    run({ AccountType, reports }, expect) {
      const before = reports.length;
      for (const [name, code] of CODES) {
        expect.equal(
          `String(AccountType.${name})`,
          String(AccountType[name]),
          code,
        );
      }
      if (reports.length > before) {
        expect.fail(
          "Converting to text was reported as a comparison. Report only when the hint is `'default'`.",
        );
      }
    },
  },
  {
    name: '`parseAccountType` returns the constant itself',
    run({ AccountType, parseAccountType, reports }, expect) {
      const before = reports.length;
      for (const [name, code] of CODES) {
        expect.same(
          `parseAccountType('${code}')`,
          parseAccountType(code),
          AccountType[name],
        );
      }
      for (const code of ['004', '1', 'constructor']) {
        expect.equal(
          `parseAccountType('${code}')`,
          parseAccountType(code),
          undefined,
        );
      }
      expect.equal('the new reports', reports.slice(before), []);
    },
  },
  {
    name: '`isDomestic` still knows its two types',
    run({ AccountType, isDomestic, reports }, expect) {
      const before = reports.length;
      const domestic = CODES.map(([name]) => name).filter((name) =>
        isDomestic(AccountType[name]),
      );
      if (domestic.length === 0) {
        expect.fail(
          'Nothing is domestic any more. `includes` never converts an object, so list the constants in place of their codes.',
        );
      }
      expect.equal('the domestic types', domestic, ['BBAN', 'LBAN']);
      expect.equal('the new reports', reports.slice(before), []);
    },
  },
]);
