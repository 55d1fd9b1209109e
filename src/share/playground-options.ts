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
  // CommonJS is how the Playground is made to run `export`.
  ['module', /^(1|7|99|200|commonjs|es2022|esnext|preserve)$/i],
  ['moduleDetection', /^(3|force)$/i],
  ['jsx', /^(0|none)$/i],
  ['lib', /^esnext$/i],
  ['filetype', /^ts$/i],
  ['useJavaScript', /^false$/i],
]);

/** The Playground obeys `// @name` and `// @name: value` in the code, over what the query says. */
const OPTION_COMMENT = /^[ \t]*\/\/ ?@(\w+)(?:: ?(.+))?[ \t]*$/gm;

type Setting = [name: string, value: string];

function settingsIn(query: string): Setting[] {
  return [...new URLSearchParams(query.replace(/[?#]/g, '&'))];
}

/** What the query asks for, with this site's defaults for the rest. */
export function readQueryOptions(query: string): PlaygroundOptions {
  return applySettings(settingsIn(query));
}

/** The options as the Playground would work them out, since its links leave its defaults unsaid. */
export function readPlaygroundOptions(query: string, text: string): PlaygroundOptions {
  const settings = settingsIn(query);
  const oldDecorators = settings.some(([name, value]) => name === 'ts' && parseInt(value) < 5);
  const comments = [...text.matchAll(OPTION_COMMENT)];
  return applySettings([
    // It sets this itself, so no `target` turns it on as one would in a tsconfig.
    ['useDefineForClassFields', 'false'],
    ['experimentalDecorators', String(oldDecorators)],
    // On with the old decorators, but worth a word only to code that reads what it writes.
    ['emitDecoratorMetadata', String(oldDecorators && text.includes('design:'))],
    ...settings,
    ...comments.map(([, name = '', value = 'true']): Setting => [properName(name), value]),
  ]);
}

/** A comment may name an option in any case. */
function properName(written: string): string {
  const names = [...Object.keys(DEFAULT_OPTIONS), ...AS_HERE.keys()];
  return names.find((name) => name.toLowerCase() === written.toLowerCase()) ?? written;
}

function applySettings(settings: Setting[]): PlaygroundOptions {
  const options = { ...DEFAULT_OPTIONS };
  const ignored = new Set<string>();
  for (const [name, written] of settings) {
    // The last value may have caught the punctuation that followed the link.
    const value = written.replace(/[^a-z\d]/gi, '');
    if (name === 'experimentalDecorators' || name === 'useDefineForClassFields') {
      if (/^(true|false)$/i.test(value)) options[name] = /^true$/i.test(value);
      else ignored.add(name);
    } else if (AS_HERE.get(name)?.test(value) === false) ignored.add(name);
    else ignored.delete(name);
  }
  return { options, ignoredOptions: [...ignored] };
}
