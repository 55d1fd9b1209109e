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

// Step 1: keep only the upper-case names, and then only the strings.
// C is the type of a class, and C[keyof C] is the union of all it holds.
export type Constants<C> = C[keyof C];
export type Rule = Constants<typeof TriggerRule>;

// Step 3: change the return type, so that this narrows to Rule.
export function isRule(value: unknown): boolean {
  // Step 2: accept the values of the constants, and nothing else.
  return typeof value === 'string' && value in TriggerRule;
}

// Going further: list the constants of any class.
export function constantsOf(source: object): string[] {
  return [];
}

export function schedule(rule: Rule): void {
  console.log('scheduled on', rule);
}

schedule('all_done');
schedule('foo'); // Delete this line once the editor underlines it.
console.log(isRule('dummy'), isRule('prototype'));
