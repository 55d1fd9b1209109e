/** One of the files that `// @filename:` comments make of a text. */
export interface SnippetFile {
  /** As written in its comment. The part before the first comment has none. */
  name: string | undefined;
  /** Offsets in the whole text. The file begins with its comment. */
  start: number;
  end: number;
}

const FILENAME_COMMENT = /^[ \t]*\/\/ ?@filename: ?(.*)$/gim;

/** A text with no such comment is one file. The last file is the one that runs. */
export function splitFiles(text: string): SnippetFile[] {
  const starts = [...text.matchAll(FILENAME_COMMENT)].map(({ 1: name = '', index }) => ({
    name: name.trim() as string | undefined,
    start: index,
  }));
  if (starts[0]?.start !== 0) starts.unshift({ name: undefined, start: 0 });
  return starts.map((file, at) => ({ ...file, end: starts[at + 1]?.start ?? text.length }));
}

/** The file's text, with all before it made blank, so that each place is its place in the whole. */
export function textInPlace(text: string, { start, end }: SnippetFile): string {
  return text.slice(0, start).replace(/[^\n\r\u2028\u2029]/g, ' ') + text.slice(start, end);
}

export type FileLanguage = 'ts' | 'js' | 'json';

/** The name's ending decides. With no known ending, the snippet's own language does. */
export function languageOf(name: string | undefined, javascript = false): FileLanguage {
  const ending = /\.(?:json$|[cm]?[jt]s(?=x?$))/.exec(name ?? '')?.[0];
  if (!ending) return javascript ? 'js' : 'ts';
  return ending === '.json' ? 'json' : ending.endsWith('js') ? 'js' : 'ts';
}
