import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const RULES = [
  'all_success',
  'all_failed',
  'all_done',
  'one_success',
  'one_failed',
  'none_failed',
  'none_failed_or_skipped',
  'none_skipped',
  'dummy',
];

export default defineChecks<typeof Solution>([
  {
    name: '`schedule` takes the nine rules and no other string',
    uses: ['schedule', 'Rule'],
    types: [
      { accepts: "schedule('none_skipped')" },
      {
        refuses: "schedule('bar')",
        message:
          'Is `prototype` still among the keys? Any string fits an empty instance type.',
      },
      {
        expression: 'null as unknown as Rule',
        is: RULES.map((rule) => `'${rule}'`).join(' | '),
      },
    ],
  },
  {
    name: '`Constants` works on another class',
    uses: ['Constants'],
    setup: `class Door {
      static readonly OPEN = 'open';
      static readonly SHUT = 'shut';
      static readonly LIMIT = 3;
      static lastUsed = '';
      static slam(): void {}
    }`,
    types: [
      {
        accepts:
          "const states: Constants<typeof Door>[] = ['open', 'shut']",
      },
      {
        refuses: "const state: Constants<typeof Door> = 'ajar'",
        message:
          'A static like `lastUsed` widens to `string` and swallows the union. Filter the names first.',
      },
      {
        refuses: 'const state: Constants<typeof Door> = 3',
        message: 'Keep only the values that are strings.',
      },
    ],
  },
  {
    name: '`isRule` accepts all nine values',
    run({ isRule }, expect) {
      for (const rule of RULES) {
        expect.equal(`isRule('${rule}')`, isRule(rule), true);
      }
    },
  },
  {
    name: '`isRule` refuses names, the cache and other strings',
    run({ isRule, TriggerRule }, expect) {
      if (isRule(TriggerRule.cache)) {
        expect.fail(
          'The cache passed as a rule. `Object.values` lists every static field, so keep only the constants.',
        );
      }
      for (const value of [
        'bar',
        '',
        'ALL_DONE',
        'clearCache',
        'prototype',
        'TriggerRule',
        0,
        null,
      ]) {
        expect.equal(
          `isRule(${JSON.stringify(value)})`,
          isRule(value),
          false,
        );
      }
    },
  },
  {
    name: '`isRule` narrows an unknown value',
    uses: ['isRule', 'schedule'],
    setup: 'const input: unknown = JSON.parse("0");',
    types: [
      {
        accepts: 'if (isRule(input)) schedule(input);',
        message: 'Give `isRule` the return type `value is Rule`.',
      },
      {
        expression: 'isRule(input) ? input : null',
        is: [...RULES.map((rule) => `'${rule}'`), 'null'].join(' | '),
      },
      { refuses: 'schedule(input)' },
    ],
  },
]);
