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
    name: 'The checker refuses raw codes and accepts constants',
    step: 1,
    uses: ['AccountType'],
    setup: 'declare const account: AccountType;',
    types: [
      { accepts: 'account === AccountType.UBAN' },
      { accepts: 'switch (account) { case AccountType.LBAN: break; }' },
      { refuses: "account === '002'" },
      { refuses: "switch (account) { case '002': break; }" },
      { refuses: "['001', '002'].includes(account)" },
    ],
  },
  {
    name: 'A look-alike object is not an `AccountType`',
    step: 1,
    uses: ['AccountType'],
    setup: `type PublicName = Extract<keyof AccountType, string | typeof Symbol.toPrimitive>;
declare const lookAlike: { [K in PublicName]: AccountType[K] };`,
    types: [
      { accepts: 'const real: AccountType = AccountType.IBAN' },
      {
        refuses: 'const forged: AccountType = lookAlike',
        message:
          'An object with the same public members passes as an `AccountType`. A private field would prevent that.',
      },
    ],
  },
  {
    name: '`==` with a raw code works, and is reported',
    step: 2,
    run({ AccountType, reports }, expect) {
      for (const [name, code] of CODES) {
        const before = reports.length;
        const type: unknown = AccountType[name];
        expect.equal(
          `AccountType.${name} == '${code}'`,
          type == code,
          true,
        );
        expect.equal(`'999' == AccountType.${name}`, '999' == type, false);
        const added = JSON.stringify(reports.slice(before));
        const wanted = JSON.stringify([code, code]);
        if (added !== wanted) {
          expect.fail(
            `Two comparisons with \`AccountType.${name}\` should add \`${wanted}\` to \`reports\`, but they added \`${added}\`.`,
          );
        }
      }
    },
  },
  {
    name: '`String(type)` gives the code without a report',
    step: 2,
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
          "Converting to text was reported as a comparison. `String()` sends the hint `'string'`, and `==` sends `'default'`.",
        );
      }
    },
  },
  {
    name: '`parseAccountType` returns the constant itself',
    step: 3,
    run({ AccountType, parseAccountType, reports }, expect) {
      const before = reports.length;
      for (const [name, code] of CODES) {
        expect.same(
          `parseAccountType('${code}')`,
          parseAccountType(code),
          AccountType[name],
        );
      }
      if (reports.length > before) {
        expect.fail(
          '`parseAccountType` added to `reports`, but it should report nothing. Both `==` and `+` cause a report, whereas `String(type)` does not.',
        );
      }
    },
  },
  {
    name: 'Any other text gives `undefined`',
    step: 3,
    run({ parseAccountType, reports }, expect) {
      const before = reports.length;
      for (const code of ['004', '1', '', 'IBAN', 'constructor']) {
        expect.equal(
          `parseAccountType('${code}')`,
          parseAccountType(code),
          undefined,
        );
      }
      if (reports.length > before) {
        expect.fail(
          '`parseAccountType` added to `reports`, but it should report nothing.',
        );
      }
    },
  },
  {
    name: 'Only `BBAN` and `LBAN` are domestic',
    step: 4,
    run({ AccountType, isDomestic, reports }, expect) {
      const before = reports.length;
      const { BBAN, IBAN, UBAN, LBAN } = AccountType;
      expect.equal('isDomestic(AccountType.BBAN)', isDomestic(BBAN), true);
      expect.equal('isDomestic(AccountType.IBAN)', isDomestic(IBAN), false);
      expect.equal('isDomestic(AccountType.UBAN)', isDomestic(UBAN), false);
      expect.equal('isDomestic(AccountType.LBAN)', isDomestic(LBAN), true);
      if (reports.length > before) {
        expect.fail(
          '`isDomestic` added to `reports`, but it should report nothing.',
        );
      }
    },
  },
  {
    name: 'JSON holds the code, without a report',
    step: 'further',
    run({ AccountType, reports }, expect) {
      const before = reports.length;
      for (const [name, code] of CODES) {
        const json = JSON.stringify({ type: AccountType[name] });
        expect.equal(
          `JSON.stringify({ type: AccountType.${name} })`,
          json,
          `{"type":"${code}"}`,
        );
      }
      if (reports.length > before) {
        expect.fail(
          '`JSON.stringify` added to `reports`, but it should report nothing.',
        );
      }
    },
  },
]);
