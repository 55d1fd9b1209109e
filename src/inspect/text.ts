/** How primitives and keys are spelt, and how wide text is. */

import { paint } from './colors.ts';
import type { Options } from './settings.ts';
import {
  charCodeAt,
  codePointAt,
  exec,
  includes,
  indexOf,
  is,
  NativeString,
  normalize,
  numberToString,
  padStart,
  slice,
  toUpperCase,
} from './shared/primordials.ts';

const PLAIN_KEY = /^[a-zA-Z_][a-zA-Z_0-9]*$/;
const PRINTABLE_ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Cc}\p{Cf}\p{Mn}\p{Me}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3040-\ua4c6\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const DECIMAL = /^(-?\d+)(?:\.\d+|n)?$/;
const STYLE_CODE = /^\[[\d;]*m/;

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function escapeCode(code: number): string {
  if (code >= 0xd800) return `\\u${numberToString(code, 16)}`;
  if (code >= 8 && code <= 13 && code !== 11) return `\\${'btn fr'[code - 8]}`;
  return `\\x${padStart(toUpperCase(numberToString(code, 16)), 2, '0')}`;
}

function escape(text: string, mark: string): string {
  let escaped = '';
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const code = codePointAt(text, at)!;
    if (code > 0xffff) at++;
    const unprintable =
      code < 32 || (code > 126 && code < 160) || (code >= 0xd800 && code <= 0xdfff);
    if (!unprintable && code !== 92 && code !== charCodeAt(mark, 0)) continue;
    escaped += slice(text, start, at) + (unprintable ? escapeCode(code) : `\\${text[at]}`);
    start = at + 1;
  }
  return escaped + slice(text, start);
}

export function quote(text: string): string {
  let mark = "'";
  if (includes(text, "'")) {
    if (!includes(text, '"')) mark = '"';
    else if (!includes(text, '`') && !includes(text, '${')) mark = '`';
  }
  return mark + escape(text, mark) + mark;
}

export function primitiveText(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  return is(value, -0) ? '-0' : NativeString(value);
}

/** Writes `1234.5678` as `1_234.567_8`. A number with an exponent stays as it is. */
export function separateDigits(text: string): string {
  const point = exec(DECIMAL, text)?.[1]!.length;
  if (!point) return text;
  let separated = text[0]!;
  for (let at = 1; at < text.length; at++) {
    const distance = at > point ? at - point - 1 : point - at;
    separated += (distance && distance % 3 === 0 && text[at - 1] !== '-' ? '_' : '') + text[at]!;
  }
  return separated;
}

export function keyText(key: string | symbol, enumerable: boolean, options: Options): string {
  let text: string;
  if (typeof key === 'symbol') text = paint(options, escape(NativeString(key), "'"), 'symbol');
  else if (key === '__proto__') return "['__proto__']";
  else text = exec(PLAIN_KEY, key) ? key : paint(options, quote(key), 'string');
  return enumerable ? text : `[${text}]`;
}

export function firstLine(text: string): string {
  const end = indexOf(text, '\n');
  return end === -1 ? text : slice(text, 0, end);
}

/** Columns taken in a fixed-width font. */
export function widthOf(text: string): number {
  if (exec(PRINTABLE_ASCII, text)) return text.length;
  text = normalize(text, 'NFC');
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = codePointAt(text, at)!;
    const character = slice(text, at, (code > 0xffff ? ++at : at) + 1);
    if (code === 27) at += exec(STYLE_CODE, slice(text, at + 1, at + 40))?.[0].length ?? 0;
    else if (!exec(ZERO_WIDTH, character)) width += exec(DOUBLE_WIDTH, character) ? 2 : 1;
  }
  return width;
}
