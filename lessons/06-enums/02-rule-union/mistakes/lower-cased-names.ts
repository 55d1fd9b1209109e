// Fails with: `isRule("limit")` should be
// The library's class: leave it as it is.
export class TriggerRule {
  static readonly ALL_SUCCESS = 'all_success';
  static readonly ALL_FAILED = 'all_failed';
  static readonly ALL_DONE = 'all_done';
  static readonly ONE_SUCCESS = 'one_success';
  static readonly ONE_FAILED = 'one_failed';
  static readonly NONE_FAILED = 'none_failed';
  static readonly NONE_FAILED_OR_SKIPPED = 'none_failed_or_skipped';
  static readonly NONE_SKIPPED = 'none_skipped';
  static readonly DUMMY = 'dummy';
  static readonly LIMIT = 3;
  static lastUsed = 'nothing';
  static cache = new Set<string>();
  static clearCache(): void {
    this.cache.clear();
  }
}

export type Constants<C> = Extract<
  C[Extract<keyof C, Uppercase<string>>],
  string
>;
export type Rule = Constants<typeof TriggerRule>;

export function isRule(value: unknown): value is Rule {
  return (
    typeof value === 'string' &&
    value.toUpperCase() in TriggerRule &&
    value === value.toLowerCase()
  );
}

export function constantsOf(source: object): string[] {
  return [];
}

export function schedule(rule: Rule): void {
  console.log('scheduled on', rule);
}
