import { CHECKER_FLAGS, STRICT_FLAGS, type SnippetOptions } from './snippet.ts';

export type OptionName = keyof SnippetOptions;

/** The options that a snippet may leave unsaid. */
export const OPTIONAL_NAMES = ['javascript', 'dom', 'script', ...CHECKER_FLAGS] as const;

export const OPTION_NAMES: readonly OptionName[] = [
  'experimentalDecorators',
  'useDefineForClassFields',
  ...OPTIONAL_NAMES,
];

export function followsStrict(name: OptionName): boolean {
  return STRICT_FLAGS.some((flag) => flag === name);
}

/** What an option is while nothing sets it by name. */
function implied(options: SnippetOptions, name: OptionName): boolean {
  return followsStrict(name) ? (options.strict ?? true) : name === 'strict';
}

export function isOn(options: SnippetOptions, name: OptionName): boolean {
  return options[name] ?? implied(options, name);
}

/** Only the two flags that every snippet states, which is all that a lesson's code may choose. */
export function basicOptions(options: SnippetOptions): SnippetOptions {
  const { experimentalDecorators, useDefineForClassFields } = options;
  return { experimentalDecorators, useDefineForClassFields };
}

/** Leaves out what goes without saying, so that options with one meaning have one form. */
export function withoutImplied(options: SnippetOptions): SnippetOptions {
  const said = basicOptions(options);
  for (const name of OPTIONAL_NAMES) {
    if (isOn(options, name) !== implied(options, name)) said[name] = options[name];
  }
  return said;
}

/**
 * Switches one option. `strict` takes its flags with it. `inForce` differs from `stored` where a
 * comment sets `strict`, and so changes what a flag is when left unsaid.
 */
export function withOption(
  stored: SnippetOptions,
  name: OptionName,
  on: boolean,
  inForce = stored,
): SnippetOptions {
  const options = { ...stored, [name]: on };
  for (const other of OPTIONAL_NAMES) {
    const needless =
      other === name ? on === implied(inForce, name) : name === 'strict' && followsStrict(other);
    if (needless) delete options[other];
  }
  return options;
}
