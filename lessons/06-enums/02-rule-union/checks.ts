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
const RULE_UNION = RULES.map((rule) => `'${rule}'`).join(' | ');
const NOT_RULES = [
  'ALL_DONE',
  'All_Done',
  'limit',
  'bar',
  '',
  'all',
  'nothing',
  'clearCache',
  'prototype',
  'constructor',
  'TriggerRule',
  3,
  0,
  null,
  undefined,
  ['dummy'],
];

/** Puts the field back afterwards, so that no other check sees it. */
function withField<T>(
  target: object,
  name: string,
  held: unknown,
  action: () => T,
): T {
  const before = Object.getOwnPropertyDescriptor(target, name);
  Reflect.set(target, name, held);
  try {
    return action();
  } finally {
    if (before) Object.defineProperty(target, name, before);
    else Reflect.deleteProperty(target, name);
  }
}

export default defineChecks<typeof Solution>([
  {
    name: '`schedule` takes the nine rules and no other string',
    step: 1,
    uses: ['schedule', 'Rule'],
    types: [
      { accepts: "schedule('none_skipped')" },
      { refuses: "schedule('foo')" },
      { expression: 'null as unknown as Rule', is: RULE_UNION },
    ],
  },
  {
    name: '`Constants` works on another class',
    step: 1,
    uses: ['Constants'],
    setup: `class Door {
  static readonly OPEN = 'open';
  static readonly LOCKED_2 = 'Locked';
  static readonly LIMIT = 3;
  static readonly Maker = 'acme';
  static readonly _version = 'v2';
  static lastUsed = '';
  static slam(): void {}
}`,
    types: [
      {
        accepts:
          "const states: Constants<typeof Door>[] = ['open', 'Locked']",
      },
      {
        refuses: "const state: Constants<typeof Door> = 'ajar'",
        message:
          'Only `OPEN` and `LOCKED_2` have both an upper-case name and a string value.',
      },
      {
        expression: 'null as unknown as Constants<typeof Door>',
        is: "'open' | 'Locked'",
      },
    ],
  },
  {
    name: '`isRule` accepts all nine values',
    step: 2,
    run({ isRule, TriggerRule }, expect) {
      for (const rule of RULES) {
        const name = rule.toUpperCase();
        expect.equal(
          `TriggerRule.${name}`,
          Reflect.get(TriggerRule, name),
          rule,
        );
        expect.equal(`isRule('${rule}')`, isRule(rule), true);
      }
    },
  },
  {
    name: '`isRule` refuses names, the cache and other values',
    step: 2,
    run({ isRule, TriggerRule }, expect) {
      if (isRule(TriggerRule.cache)) {
        expect.fail(
          'The cache passed as a rule: `isRule(TriggerRule.cache)` should be `false`.',
        );
      }
      for (const value of NOT_RULES) {
        expect.equal(
          `isRule(${JSON.stringify(value)})`,
          isRule(value),
          false,
        );
      }
    },
  },
  {
    name: '`isRule` ignores fields that are not constants',
    step: 2,
    run({ isRule, TriggerRule }, expect) {
      for (const name of ['lastUsed', 'Maker', '_version']) {
        const accepted = withField(TriggerRule, name, 'oops', () =>
          isRule('oops'),
        );
        if (accepted) {
          expect.fail(
            `With \`TriggerRule.${name} = 'oops'\`, \`isRule('oops')\` is true. It should be false, because \`${name}\` is not an upper-case name.`,
          );
        }
      }
      const number = withField(TriggerRule, 'LIMIT', 5, () => isRule(5));
      if (number) {
        expect.fail(
          'With `TriggerRule.LIMIT = 5`, `isRule(5)` is true. It should be false, because 5 is not a string.',
        );
      }
    },
  },
  {
    name: '`isRule` narrows an unknown value',
    step: 3,
    uses: ['isRule', 'schedule'],
    setup: 'const input: unknown = JSON.parse("0");',
    types: [
      { accepts: 'if (isRule(input)) schedule(input);' },
      {
        expression: 'isRule(input) ? input : null',
        is: `${RULE_UNION} | null`,
      },
      { refuses: 'schedule(input)' },
    ],
  },
  {
    name: '`constantsOf` lists the constants of another class',
    step: 'further',
    run({ constantsOf }, expect) {
      class Door {
        static readonly SHUT = 'shut';
        static readonly OPEN = 'open';
        static readonly UNKNOWN = '';
        static readonly LIMIT = 3;
        static lastUsed = 'ajar';
      }
      expect.equal('constantsOf(Door)', constantsOf(Door), [
        'shut',
        'open',
        '',
      ]);
    },
  },
]);
