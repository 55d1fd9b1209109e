import type { Edit, Source } from './types.ts';

/** A string that has a curly quote at one end or both, and the edits that make it a real one. */
export interface CurlyString {
  start: number;
  end: number;
  edits: Edit[];
}

/** The straight quote comes first, and then all that word processors and keyboards put for it. */
const FAMILIES = ['"“”„‟″«»＂', "'‘’‚‛′´‹›＇"];

/** What can follow a string. The apostrophe in ‘it’s’ is followed by none of it. */
const AFTER_STRING = /^\s*(?:$|[,;:.)\]}+*%=!?&|#/]|(?:and|as|else|for|if|in|is|not|or)\b)/;

/** Keeps a long line of nothing but quotes from taking quadratic time. */
const LONGEST_LINE = 2000;

/** Reads from a curly quote, or from a straight one that is known never to be closed. */
export function readCurlyString(
  { language, text }: Source,
  start: number,
): CurlyString | undefined {
  const family = FAMILIES.find((quotes) => quotes.includes(text.charAt(start)));
  if (!family) return undefined;
  const straight = family.charAt(0);
  const triple = language === 'python' && new RegExp(`^[${family}]{3}`).test(text.slice(start));
  const width = triple ? 3 : 1;
  const from = start + width;
  const rest = triple ? text.slice(from) : text.slice(from, from + LONGEST_LINE).split('\n')[0]!;

  const quotes = [...rest.matchAll(new RegExp(String.raw`\\.|([${family}]{${width}})`, 'g'))]
    .filter((match) => match[1])
    .map(({ index }) => index);
  const closer = quotes.find((at) => triple || AFTER_STRING.test(rest.slice(at + 1))) ?? quotes[0];
  const straighten = (at: number): Edit => ({
    start: at,
    end: at + width,
    text: straight.repeat(width),
  });
  if (closer === undefined) {
    return text[start] === straight ? undefined : { start, end: from, edits: [straighten(start)] };
  }
  // A straight quote inside would now end the string.
  const escapes = quotes
    .filter((at) => at < closer && rest[at] === straight)
    .map((at) => ({ start: from + at, end: from + at, text: '\\' }));
  const edits = [straighten(start), ...escapes, straighten(from + closer)];
  return { start, end: from + closer + width, edits };
}
