import type { OptionName } from '../snippet/option-values.ts';

/** One line on each option, for a reader who knows Python. Backticks mark code. */
export const EXPLANATIONS: Record<OptionName, string> = {
  javascript: 'JavaScript is TypeScript without the types, like Python without type hints.',
  script:
    'A module’s names are its own, as in Python. A script has no `import` or `export`, and its names are global.',
  dom: 'The checker knows `document`, `HTMLElement` and the rest. Running code still has no page.',
  experimentalDecorators:
    'Decorators get `(target, key, descriptor)`, the older style that Angular and NestJS use.',
  useDefineForClassFields:
    'A field skips inherited setters, like writing to `__dict__`. When off, it is assigned like `self.x = 1`.',
  strict: 'Switches the next eight checks together, like `mypy --strict`.',
  noImplicitAny: 'A parameter needs a type, unless the checker can work it out.',
  strictNullChecks: '`null` and `undefined` must be named in a type, as `None` is in `str | None`.',
  strictFunctionTypes: 'A callback must accept everything that it may be called with.',
  strictBindCallApply:
    'Checks the arguments of `call`, `apply` and `bind`, JavaScript’s `partial`.',
  strictPropertyInitialization:
    'A field needs a value by the end of the constructor, TypeScript’s `__init__`.',
  strictBuiltinIteratorReturn: 'A finished built-in iterator’s value is `undefined`, not `any`.',
  noImplicitThis: '`this`, TypeScript’s `self`, must have a known type.',
  useUnknownInCatchVariables: 'You must test what a caught value is, since anything can be thrown.',
  noUncheckedIndexedAccess: '`items[i]` may be `undefined`, as `dict.get` may give `None`.',
  exactOptionalPropertyTypes: 'An optional property may be missing, but not set to `undefined`.',
  noImplicitReturns: 'If one path through a function returns a value, all must.',
  noImplicitOverride: 'A method that replaces its parent’s must say `override`, like `@override`.',
  noPropertyAccessFromIndexSignature: 'A dict-like object is read as `a["key"]`, never as `a.key`.',
  noFallthroughCasesInSwitch:
    'A `case` must end before the next begins, as it always does in `match`.',
  noUnusedLocals: 'Reports a variable that is never read.',
  noUnusedParameters: 'Reports a parameter that is never read, unless its name starts with `_`.',
  checkJs: 'Reports type errors in JavaScript too, from its values and JSDoc comments.',
};
