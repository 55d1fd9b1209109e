// Filters with a mapped type, and collects the rules once in a Set.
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

export type Constants<C> = {
  [K in keyof C & string]: K extends Uppercase<K>
    ? C[K] extends string
      ? C[K]
      : never
    : never;
}[keyof C & string];
export type Rule = Constants<typeof TriggerRule>;

const rules = new Set<unknown>();
for (const [name, held] of Object.entries(TriggerRule)) {
  if (!name.match(/[a-z]/) && typeof held === 'string') rules.add(held);
}

export const isRule = (value: unknown): value is Rule => rules.has(value);

export function schedule(rule: Rule): void {
  console.log('scheduled on', rule);
}
