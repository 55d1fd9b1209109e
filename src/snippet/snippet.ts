/** The checks that `strict` switches on together. One that is set by name overrides it. */
export const STRICT_FLAGS = [
  'noImplicitAny',
  'strictNullChecks',
  'strictFunctionTypes',
  'strictBindCallApply',
  'strictPropertyInitialization',
  'strictBuiltinIteratorReturn',
  'noImplicitThis',
  'useUnknownInCatchVariables',
] as const;

/** Further checks, which are off unless set. */
export const EXTRA_FLAGS = [
  'noUncheckedIndexedAccess',
  'exactOptionalPropertyTypes',
  'noImplicitReturns',
  'noImplicitOverride',
  'noPropertyAccessFromIndexSignature',
  'noFallthroughCasesInSwitch',
  'noUnusedLocals',
  'noUnusedParameters',
  'checkJs',
] as const;

/** These have TypeScript's names and meanings, and change only what the checker reports. */
export const CHECKER_FLAGS = ['strict', ...STRICT_FLAGS, ...EXTRA_FLAGS] as const;

export type CheckerFlag = (typeof CHECKER_FLAGS)[number];

/** What a snippet may choose. An absent option is off, but for `strict` and the flags that follow it. */
export interface SnippetOptions extends Partial<Record<CheckerFlag, boolean>> {
  experimentalDecorators: boolean;
  useDefineForClassFields: boolean;
  /** The text is JavaScript, not TypeScript. */
  javascript?: boolean;
  /** The checker knows the DOM's types. The sandbox still has no DOM. */
  dom?: boolean;
  /** A text with no import or export is a script, whose declarations are global, and not a module. */
  script?: boolean;
}

export const DEFAULT_OPTIONS: SnippetOptions = {
  experimentalDecorators: false,
  useDefineForClassFields: true,
};

/** Ignores the order of keys, and whether an option that is not set has a key. */
export function sameOptions(one: SnippetOptions, other: SnippetOptions): boolean {
  const names = Object.keys({ ...one, ...other }) as (keyof SnippetOptions)[];
  return names.every((name) => one[name] === other[name]);
}

/** A program as the reader holds it: what is edited, saved, shared, compiled and checked. */
export interface Snippet {
  text: string;
  options: SnippetOptions;
}
