/**
 * Tells code from strings, comments and regular expressions, in text that does not parse. A parser
 * will not do: it gives up on a string in curly quotes, and takes the words inside for code.
 */
import { readCurlyString, type CurlyString } from './curly-string.ts';
import type { Source } from './types.ts';

export interface Scan {
  /** The text at the same offsets, with each comment as spaces and each literal as `"` signs. */
  code: string;
  curlyStrings: CurlyString[];
}

const COMMENT = { typescript: /\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*/y, python: /#[^\n]*/y };
const WORD = /[\p{ID_Continue}$]+/uy;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const BEFORE_VALUE =
  /^(?:await|case|default|delete|do|else|in|instanceof|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(?:if|for|while|await)$/;
const FORMAT_PREFIX = /^(?:r?[ft]|[ft]r)$/i;

let last: (Source & Scan) | undefined;

/** Every rule asks about the same text, for each of its errors, so the last answer is kept. */
export function scan({ language, text }: Source): Scan {
  if (last?.text !== text || last.language !== language) {
    last = { language, text, ...new Scanner({ language, text }).scan() };
  }
  return last;
}

class Scanner {
  readonly #source: Source;
  readonly #text: string;
  readonly #python: boolean;
  readonly #code: string[];
  readonly #curlyStrings: CurlyString[] = [];
  #at = 0;

  constructor(source: Source) {
    this.#source = source;
    this.#text = source.text;
    this.#python = source.language === 'python';
    this.#code = source.text.split('');
  }

  scan(): Scan {
    this.#readCode('');
    return { code: this.#code.join(''), curlyStrings: this.#curlyStrings };
  }

  /** Reads up to one of `closers` that is outside all brackets. */
  #readCode(closers: string): void {
    /** For each open bracket, whether a statement follows its end, as one does `if (…)`. */
    const brackets: boolean[] = [];
    let previous = '';
    let afterValue = false;
    while (this.#at < this.#text.length) {
      const char = this.#text.charAt(this.#at);
      if (brackets.length === 0 && closers.includes(char)) return;
      const comment = this.#match(COMMENT[this.#source.language]);
      if (comment || /\s/.test(char)) {
        if (comment) this.#hide(comment.length, ' ');
        else this.#at += 1;
        continue;
      }
      const word = this.#match(WORD);
      const token = word ?? this.#match(/\+\+|--/y) ?? char;
      if (!word && this.#readLiteral(char, previous, afterValue)) afterValue = true;
      else {
        this.#at += token.length;
        if ('([{'.includes(token)) brackets.push(token === '{' || BEFORE_CONDITION.test(previous));
        if (')]}'.includes(token)) afterValue = !brackets.pop();
        else if (word) afterValue = previous === '.' || !BEFORE_VALUE.test(word);
        else if (!['++', '--', '!'].includes(token)) afterValue = false;
      }
      previous = token;
    }
  }

  #readLiteral(char: string, previous: string, afterValue: boolean): boolean {
    if (char === '"' || char === "'" || (char === '`' && !this.#python)) {
      const triple = this.#python && this.#text.startsWith(char.repeat(3), this.#at);
      const formatted = this.#python ? FORMAT_PREFIX.test(previous) : char === '`';
      this.#readString(triple ? char.repeat(3) : char, formatted);
      return true;
    }
    const regex = !this.#python && !afterValue && this.#match(REGEX);
    if (regex) this.#hide(regex.length);
    return Boolean(regex) || this.#readCurlyString();
  }

  #readString(quote: string, formatted: boolean): void {
    const start = this.#at;
    const multiline = quote === '`' || quote.length === 3;
    this.#hide(quote.length);
    while (this.#at < this.#text.length && (multiline || this.#text[this.#at] !== '\n')) {
      if (this.#text.startsWith(quote, this.#at)) return this.#hide(quote.length);
      const escape = this.#match(this.#python ? /\\\r?[^{]|\{\{/y : /\\\r?[^]/y);
      const field = !escape && formatted && this.#match(this.#python ? /\{/y : /\$\{/y);
      this.#hide((escape || field || ' ').length);
      // In Python, a format such as `:>8` follows the colon, and is text.
      if (field) this.#readCode(this.#python ? '}:' : '}');
    }
    // It never closed, perhaps because its closing quote is curly.
    if (quote !== '`') this.#readCurlyString(start);
  }

  #readCurlyString(start = this.#at): boolean {
    const found = readCurlyString(this.#source, start);
    if (!found) return false;
    for (let at = found.end; at < this.#at; at++) this.#code[at] = this.#text.charAt(at);
    while ((this.#curlyStrings.at(-1)?.start ?? -1) >= start) this.#curlyStrings.pop();
    this.#curlyStrings.push(found);
    this.#at = start;
    this.#hide(found.end - start);
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text)?.[0];
  }

  #hide(length: number, filler = '"'): void {
    const end = Math.min(this.#at + length, this.#text.length);
    for (; this.#at < end; this.#at++)
      if (this.#text[this.#at] !== '\n') this.#code[this.#at] = filler;
  }
}
