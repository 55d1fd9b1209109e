/** Where a piece of code starts and ends in a sentence. */
export type CodeSpan = [start: number, end: number];

const WORD = /[\p{ID_Continue}$]/u;

const joins = (text: string, at: number): boolean =>
  WORD.test(text[at - 1] ?? '') && WORD.test(text[at] ?? '');

/** Where any of `names` stands as whole words, in order. Names that touch or overlap are merged. */
export function spansOfNames(text: string, names: readonly (string | undefined)[]): CodeSpan[] {
  const found: CodeSpan[] = [];
  for (const name of names) {
    if (!name) continue;
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      if (!joins(text, at) && !joins(text, at + name.length)) found.push([at, at + name.length]);
    }
  }
  const merged: CodeSpan[] = [];
  for (const span of found.sort(([one], [other]) => one - other)) {
    const last = merged.at(-1);
    if (last && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else merged.push(span);
  }
  return merged;
}

/** In backticks, in single quotes as TypeScript's messages have it, or spelt as no word is. */
const EVIDENT_CODE = /`[^`]+`|(?<!\w)'.*?'(?![\w'])|\b\w*(?:_|[a-z][A-Z]|\w\.\w)[\w.]*\b/g;

/** The code in a text that has no markup to say where it is. */
export function evidentCode(text: string): CodeSpan[] {
  return [...text.matchAll(EVIDENT_CODE)].map(({ 0: code, index }) => [index, index + code.length]);
}
