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
  static cache = new Set<string>();
  static clearCache(): void {
    this.cache.clear();
  }
}

export type Constants<C> = C[keyof C];
export type Rule = Constants<typeof TriggerRule>;

export function isRule(value: unknown): boolean {
  return typeof value === 'string' && value in TriggerRule;
}

export function schedule(rule: Rule): void {
  console.log('scheduled on', rule);
}

schedule('all_done');
schedule('foo');
console.log(isRule('dummy'), isRule('prototype'));
