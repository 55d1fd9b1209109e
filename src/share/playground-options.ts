import { DEFAULT_OPTIONS, type SnippetOptions } from '../snippet/snippet.ts';

export interface PlaygroundOptions {
  options: SnippetOptions;
  ignoredOptions: string[];
}

const ON_HERE =
  `strict alwaysStrict noImplicitAny noImplicitThis strictNullChecks strictFunctionTypes
  strictBindCallApply strictPropertyInitialization strictBuiltinIteratorReturn
  useUnknownInCatchVariables noUncheckedSideEffectImports`.split(/\s+/);

const OFF_HERE = `emitDecoratorMetadata exactOptionalPropertyTypes noUncheckedIndexedAccess
  noImplicitReturns noImplicitOverride noPropertyAccessFromIndexSignature noFallthroughCasesInSwitch
  noUnusedLocals noUnusedParameters noStrictGenericChecks noImplicitUseStrict noLib noCheck checkJs
  keyofStringsOnly suppressExcessPropertyErrors suppressImplicitAnyIndexErrors isolatedModules
  isolatedDeclarations erasableSyntaxOnly verbatimModuleSyntax preserveValueImports importHelpers
  noEmitHelpers preserveConstEnums downlevelIteration allowUmdGlobalAccess`.split(/\s+/);

/** For each option that matters, the values that ask for what happens here anyway. */
const AS_HERE = new Map<string, RegExp>([
  ...ON_HERE.map((name): [string, RegExp] => [name, /^true$/i]),
  ...OFF_HERE.map((name): [string, RegExp] => [name, /^false$/i]),
  ['allowUnreachableCode', /^true$/i],
  ['allowUnusedLabels', /^true$/i],
  // The Playground writes enums as numbers: target 9 is ES2022, and 99 is ESNext.
  ['target', /^(9|1\d|99|es202[2-9]|esnext)$/i],
  ['module', /^(7|99|200|es2022|esnext|preserve)$/i],
  ['moduleDetection', /^(3|force)$/i],
  ['jsx', /^(0|none)$/i],
  ['lib', /^esnext$/i],
  ['filetype', /^ts$/i],
  ['useJavaScript', /^false$/i],
]);

export function readPlaygroundOptions(query: string): PlaygroundOptions {
  const options = { ...DEFAULT_OPTIONS };
  const ignored = new Set<string>();
  for (const [name, written] of new URLSearchParams(query.replace(/[?#]/g, '&'))) {
    // The last value may have caught the punctuation that followed the link.
    const value = written.replace(/[^a-z\d]/gi, '');
    if (name === 'experimentalDecorators' || name === 'useDefineForClassFields') {
      if (/^(true|false)$/i.test(value)) options[name] = /^true$/i.test(value);
      else ignored.add(name);
    } else if (AS_HERE.get(name)?.test(value) === false) ignored.add(name);
  }
  return { options, ignoredOptions: [...ignored] };
}
