import { isOn, OPTION_NAMES, withoutImplied, type OptionName } from './option-values.ts';
import { DEFAULT_OPTIONS, type Snippet, type SnippetOptions } from './snippet.ts';

/** A name and a value as written, in a comment or in a link's query. */
export interface Setting {
  name: string;
  value: string;
}

export interface OptionComment extends Setting {
  offset: number;
}

/** `on` is absent where the value is not one that the option takes. */
export interface Choice {
  option: OptionName;
  on?: boolean;
  /** The values that it takes, in words. */
  takes: string;
}

/** Twoslash's `// @name` and `// @name: value`, each on a line of its own. */
const OPTION_COMMENT = /^[ \t]*\/\/[ \t]*@(\w+)[ \t]*(?::(.*))?$/gm;

export function findOptionComments(text: string): OptionComment[] {
  if (!text.includes('@')) return [];
  return [...text.matchAll(OPTION_COMMENT)]
    .map(({ 1: name = '', 2: value = 'true', index }) => ({
      name,
      value: value.trim(),
      offset: index,
    }))
    .filter(({ name }) => name.toLowerCase() !== 'filename');
}

/** Which of our options a setting is about, if any. Names and values may be in any case. */
export function readSetting(setting: Setting): Choice | undefined {
  const name = setting.name.toLowerCase();
  const value = setting.value.toLowerCase();
  const either = (on: RegExp, off: RegExp): boolean | undefined =>
    on.test(value) || (off.test(value) ? false : undefined);
  if (name === 'lib') {
    const on = either(/\b(dom|full)\b/, /\b(es(\d|next)|webworker)/);
    return { option: 'dom', on, takes: 'a list such as “esnext, dom”' };
  }
  if (name === 'moduledetection') {
    // The Playground writes enums as numbers.
    const on = either(/^(auto|legacy|1|2)$/, /^(force|3)$/);
    return { option: 'script', on, takes: 'auto, legacy or force' };
  }
  if (name === 'filetype') {
    return { option: 'javascript', on: either(/^js$/, /^ts$/), takes: 'js or ts' };
  }
  const wanted = name === 'usejavascript' ? 'javascript' : name;
  const option = OPTION_NAMES.find((each) => each.toLowerCase() === wanted);
  return option && { option, on: either(/^true$/, /^false$/), takes: 'true or false' };
}

/** For each option that comments set, the last of them, which is the one that counts. */
export function commentedOptions(text: string): Map<OptionName, { on: boolean; offset: number }> {
  const held = new Map<OptionName, { on: boolean; offset: number }>();
  for (const comment of findOptionComments(text)) {
    const { option, on } = readSetting(comment) ?? {};
    if (option && on !== undefined) held.set(option, { on, offset: comment.offset });
  }
  return held;
}

export function optionsWithComments({ text, options }: Snippet): SnippetOptions {
  const held = commentedOptions(text);
  if (held.size === 0) return options;
  const merged = { ...options };
  for (const [name, { on }] of held) merged[name] = on;
  return withoutImplied(merged);
}

/** The text for a file or a Markdown block, whose name or fence says the language. */
export function textWithOptionComments({ text, options }: Snippet): string {
  const held = commentedOptions(text);
  const said = withoutImplied(options);
  const comments = OPTION_NAMES.filter(
    (name) => name !== 'javascript' && !held.has(name) && said[name] !== DEFAULT_OPTIONS[name],
  ).map((name) => {
    if (name === 'dom') return '// @lib: esnext, dom\n';
    if (name === 'script') return '// @moduleDetection: auto\n';
    return `// @${name}: ${isOn(options, name)}\n`;
  });
  const shebang = /^#!.*\n/.exec(text)?.[0] ?? '';
  return shebang + comments.join('') + text.slice(shebang.length);
}
