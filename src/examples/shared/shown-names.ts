import type { ExampleFile } from './example-files.ts';

/** A name in a figure. Its line and its offsets in that line start at 0. */
export interface ShownName {
  line: number;
  start: number;
  end: number;
  signature: string;
}

/** The names among `shownLines`, which are the file's lines from `firstLine` on, dedented. */
export function shownNames(
  { text, names = [], signatures = [] }: ExampleFile,
  shownLines: string[],
  firstLine: number,
): ShownName[] {
  const fileLines = text.split('\n');
  return names.flatMap(([fileLine, column, length, index]) => {
    const line = fileLine - firstLine;
    const shown = shownLines[line]?.trimEnd();
    const written = fileLines[fileLine - 1]?.trimEnd();
    const signature = signatures[index];
    // A file from a later build may no longer match the page, and its types would mislead.
    if (!shown || !written?.endsWith(shown) || !signature) return [];
    const start = column - 1 - (written.length - shown.length);
    return [{ line, start, end: start + length, signature }];
  });
}
