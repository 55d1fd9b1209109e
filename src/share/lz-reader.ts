import { isTooLarge, MAX_TEXT_BYTES } from './limits.ts';
import { Refusal } from './refusal.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';
const [NEW_BYTE, NEW_UNIT, END] = [0, 1, 2];

interface Bits {
  /** Lowest bit first. Undefined once the data ends or leaves the alphabet. */
  read(width: number): number | undefined;
  /** Whether the encoder's zero padding comes next, and then only punctuation. */
  endsCleanly(): boolean;
}

/** Reads what follows `#code/`, where a space is most likely a `+`, and otherwise stray. */
export function readLzString(data: string): string {
  // Whatever turns one `+` into a space turns them all.
  const asPlus = data.includes('+') ? undefined : expand(data.trimStart().replaceAll(' ', '+'));
  const text = asPlus ?? expand(data.replaceAll(' ', ''));
  if (text === undefined) throw new Refusal('damaged');
  if (isTooLarge(text)) throw new Refusal('too-large');
  return text;
}

/**
 * lz-string's own reader has no size limit and accepts damage. With no checksum to go by, this one
 * accepts only what the encoder would write.
 */
function expand(data: string): string | undefined {
  const bits = bitsOf(data);
  // The first three codes are commands.
  const phrases = ['', '', ''];
  // The encoder takes the longest phrase it knows, so it never defines one twice.
  const defined = new Set<number>();
  const define = (phrase: string, stemCode: number, lastUnit: number): boolean => {
    phrases.push(phrase);
    return defined.size < defined.add(stemCode * 0x10000 + lastUnit).size;
  };
  let previous = '';
  let previousCode = 0;
  let text = '';
  for (;;) {
    // A code is as wide as the next phrase's number.
    let code = bits.read(32 - Math.clz32(phrases.length));
    if (code === undefined) return undefined;
    if (code === END) return bits.endsCleanly() ? text : undefined;
    if (code === NEW_BYTE || code === NEW_UNIT) {
      const unit = bits.read(code === NEW_BYTE ? 8 : 16);
      if (unit === undefined || (code === NEW_UNIT && unit < 256)) return undefined;
      code = phrases.length;
      if (!define(String.fromCharCode(unit), 0, unit)) return undefined;
    }
    const phrase = code === phrases.length ? previous + previous.charAt(0) : phrases[code];
    if (!phrase) return undefined;
    text += phrase;
    if (text.length > MAX_TEXT_BYTES) throw new Refusal('too-large');
    if (previous && !define(previous + phrase.charAt(0), previousCode, phrase.charCodeAt(0))) {
      return undefined;
    }
    previous = phrase;
    previousCode = code;
  }
}

function bitsOf(data: string): Bits {
  let position = 0;
  let digit = 0;
  const read: Bits['read'] = (width) => {
    let value = 0;
    for (let bit = 0; bit < width; bit++, position++) {
      if (position % 6 === 0) digit = ALPHABET.indexOf(data[position / 6] ?? '?');
      if (digit < 0) return undefined;
      value |= ((digit >> (5 - (position % 6))) & 1) << bit;
    }
    return value;
  };
  const endsCleanly = (): boolean =>
    read(6 - (position % 6)) === 0 && !/[a-z\d]/i.test(data.slice(position / 6));
  return { read, endsCleanly };
}
