import lzString from 'lz-string';
import { isTooLarge, MAX_TEXT_BYTES } from './limits.ts';
import { Refusal } from './refusal.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
const [NEW_BYTE, NEW_UNIT, END] = [0, 1, 2];

/** Reads what follows `#code/`, where a space is either a `+` or stray. */
export function readLzString(data: string): string {
  const readings = new Set([data.trimStart().replaceAll(' ', '+'), data.replaceAll(' ', '')]);
  // Whatever turns one `+` into a space turns them all.
  const candidates = [...readings].slice(data.includes('+') ? -1 : 0);
  const [text, other = text] = candidates.flatMap((candidate) => readExactly(candidate) ?? []);
  if (text === undefined || other !== text) throw new Refusal('damaged');
  return text;
}

/** With no checksum, the best test is that the encoder writes these very characters for the text. */
function readExactly(data: string): string | undefined {
  const text = expand(data);
  if (text === undefined) return undefined;
  if (isTooLarge(text)) throw new Refusal('too-large');
  const expected = lzString.compressToEncodedURIComponent(text);
  const exact = data.startsWith(expected) && !/[a-z\d]/i.test(data.slice(expected.length));
  return exact ? text : undefined;
}

/** lz-string's own reader has no size limit, and returns part of the text for some cut input. */
function expand(data: string): string | undefined {
  const read = bitReader(data);
  // The first three codes are commands.
  const phrases = ['', '', ''];
  let previous = '';
  let text = '';
  for (;;) {
    // A code is as wide as the next phrase's number, except for the first.
    let code = read(previous ? 32 - Math.clz32(phrases.length) : 2);
    if (code === END) return text;
    if (code === NEW_BYTE || code === NEW_UNIT) {
      const unit = read(code === NEW_BYTE ? 8 : 16);
      if (unit === undefined) return undefined;
      code = phrases.push(String.fromCharCode(unit)) - 1;
    }
    if (code === undefined) return undefined;
    const phrase = code === phrases.length ? previous + previous.charAt(0) : phrases[code];
    if (!phrase) return undefined;
    text += phrase;
    if (text.length > MAX_TEXT_BYTES) throw new Refusal('too-large');
    if (previous) phrases.push(previous + phrase.charAt(0));
    previous = phrase;
  }
}

/** Reads numbers, lowest bit first. Gives undefined once the data ends or leaves the alphabet. */
function bitReader(data: string): (width: number) => number | undefined {
  let position = 0;
  let digit = 0;
  return (width) => {
    let value = 0;
    for (let bit = 0; bit < width; bit++, position++) {
      if (position % 6 === 0) digit = ALPHABET.indexOf(data[position / 6] ?? '?');
      if (digit < 0) return undefined;
      value |= ((digit >> (5 - (position % 6))) & 1) << bit;
    }
    return value;
  };
}
