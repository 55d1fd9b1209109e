import { readSetting, type Setting } from '../snippet/option-comments.ts';
import { withoutImplied } from '../snippet/option-values.ts';
import { DEFAULT_OPTIONS, type SnippetOptions } from '../snippet/snippet.ts';

export interface PlaygroundOptions {
  options: SnippetOptions;
  ignoredOptions: string[];
}

const ON_HERE = `alwaysStrict noUncheckedSideEffectImports allowUnreachableCode allowUnusedLabels`;

const OFF_HERE = `emitDecoratorMetadata noStrictGenericChecks noImplicitUseStrict noLib noCheck
  keyofStringsOnly suppressExcessPropertyErrors suppressImplicitAnyIndexErrors isolatedModules
  isolatedDeclarations erasableSyntaxOnly verbatimModuleSyntax preserveValueImports importHelpers
  noEmitHelpers preserveConstEnums downlevelIteration allowUmdGlobalAccess noErrors`;

const each = (names: string, value: RegExp): [string, RegExp][] =>
  names.split(/\s+/).map((name) => [name.toLowerCase(), value]);

/** For each option that matters and cannot be set, the values that ask for what happens anyway. */
const AS_HERE = new Map<string, RegExp>([
  ...each(ON_HERE, /^true$/i),
  ...each(OFF_HERE, /^false$/i),
  // The Playground writes enums as numbers: target 9 is ES2022, and 99 is ESNext.
  ['target', /^(9|1\d|99|es202[2-9]|esnext)$/i],
  // CommonJS is how the Playground is made to run `export`.
  ['module', /^(1|7|99|200|commonjs|es2022|esnext|preserve)$/i],
  ['jsx', /^(0|none)$/i],
]);

/** Whether a setting asks for what happens here anyway. Undefined for a name that is not listed. */
export function isAsHere({ name, value }: Setting): boolean | undefined {
  return AS_HERE.get(name.toLowerCase())?.test(value);
}

/** What the Playground assumes where a link says nothing. */
export function playgroundDefaults(javascript: boolean): SnippetOptions {
  return {
    experimentalDecorators: false,
    // It sets this itself, so no `target` turns it on as one would in a tsconfig.
    useDefineForClassFields: false,
    dom: true,
    script: true,
    noImplicitReturns: true,
    strictNullChecks: javascript ? false : undefined,
    checkJs: javascript,
  };
}

function settingsIn(query: string): Setting[] {
  return [...new URLSearchParams(query.replace(/[?#]/g, '&'))].map(([name, value]) => ({
    name,
    // The last value may have caught the punctuation that followed the link.
    value: value.replace(/^[^a-z\d]+/i, '').replace(/(?<=[a-z\d])[^a-z\d]+$/i, ''),
  }));
}

/** What the query asks for, with this site's defaults for the rest. */
export function readQueryOptions(query: string): PlaygroundOptions {
  return applySettings(DEFAULT_OPTIONS, settingsIn(query));
}

/** The options as the Playground would work them out, since its links leave its defaults unsaid. */
export function readPlaygroundOptions(query: string, text: string): PlaygroundOptions {
  const settings = settingsIn(query);
  const oldDecorators = settings.some(({ name, value }) => name === 'ts' && parseInt(value) < 5);
  const { javascript = false } = readQueryOptions(query).options;
  return applySettings(playgroundDefaults(javascript), [
    { name: 'experimentalDecorators', value: String(oldDecorators) },
    // On with the old decorators, but worth a word only to code that reads what it writes.
    { name: 'emitDecoratorMetadata', value: String(oldDecorators && text.includes('design:')) },
    ...settings,
  ]);
}

function applySettings(defaults: SnippetOptions, settings: Setting[]): PlaygroundOptions {
  const options = { ...defaults };
  const ignored = new Set<string>();
  for (const setting of settings) {
    const choice = readSetting(setting);
    if (choice?.on !== undefined) options[choice.option] = choice.on;
    if (choice ? choice.on === undefined : isAsHere(setting) === false) ignored.add(setting.name);
    else ignored.delete(setting.name);
  }
  return { options: withoutImplied(options), ignoredOptions: [...ignored] };
}
