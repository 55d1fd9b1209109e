/** The ANSI colours that Node gives each kind of value. */

import { bare, indexOf, max } from './shared/primordials.ts';
import type { Options } from './settings.ts';

const CODES = bare<Record<string, number>>({
  special: 36,
  number: 33,
  bigint: 33,
  boolean: 33,
  undefined: 90,
  null: 1,
  string: 32,
  symbol: 32,
  date: 35,
  regexp: 31,
  inherited: 2,
});

/** The text in the colour of a style, if colours are on and the style has one. */
export function paint({ colors }: Options, text: string, style = 'special'): string {
  const code = colors && CODES[style];
  return code ? `\x1b[${code}m${text}\x1b[${code < 3 ? 22 : 39}m` : text;
}

export function lengthWithoutColors(text: string): number {
  let { length } = text;
  for (let at = 0; (at = indexOf(text, '\x1b[', at) + 1);)
    length -= max(indexOf(text, 'm', at) + 2 - at, 0);
  return length;
}
