import { blamedSpan } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Rule } from '../types.ts';

/** A `<` where a value must start. `<T>(x) => x` has one too, so a tag must also be closed. */
const OPENING_TAG =
  /<(?<=(?:^|[(,=:;?[{}&|]|=>|\b(?:return|default|yield))\s*<|\n[ \t]*<)([A-Za-z][\w.:-]*|(?=>))/g;
const SELF_CLOSED = /^<[^<]*\/>/;

export const jsx: Rule = (fault) => {
  const span = blamedSpan(fault);
  if (!span) return undefined;
  const { text, language } = fault;
  const inElement = [
    ...scan(fault)
      .code.slice(0, span.end + 1)
      .matchAll(OPENING_TAG),
  ].some(({ 1: name, index }) => {
    const closing = text.indexOf(`</${name}>`, index);
    const length = SELF_CLOSED.exec(text.slice(index))?.[0].length;
    return Math.max(closing, length ? index + length : -1) >= span.start;
  });
  if (!inElement) return undefined;
  const why =
    language === 'python'
      ? 'This is JSX or HTML markup, which is not part of Python.'
      : 'This is JSX, the markup that React uses. It needs a `.tsx` file and a library, and a snippet is plain TypeScript.';
  return { text: `${why} To keep the markup as text, put it in a string.` };
};
