import fc from 'fast-check';
import lzString from 'lz-string';
import { expect, test } from 'vitest';
import {
  anyOptions,
  anyTail,
  anyText,
  DAMAGED,
  encodeEveryCharacter,
  insert,
  open,
  refusalOf,
  SEEDED,
  textOf,
} from './fixtures/helpers.ts';
import { MAX_TEXT_BYTES } from './limits.ts';
import { readLink } from './link.ts';
import { tsPlaygroundUrl } from './ts-playground.ts';

const compress = lzString.compressToEncodedURIComponent;

test('a link to the Playground reads back with nothing ignored', () => {
  fc.assert(
    fc.property(fc.record({ text: anyText, options: anyOptions }), (shared) => {
      expect(readLink(new URL(tsPlaygroundUrl(shared)))).toEqual({
        kind: 'snippet',
        shared,
        ignoredOptions: [],
      });
    }),
    SEEDED,
  );
});

test('#code/ opens as it really arrives', () => {
  const plus = fc.constantFrom('+', ' ', '%20', '%2B', '%252B');
  fc.assert(
    fc.property(anyText, plus, anyTail, fc.nat(), (text, sign, tail, place) => {
      const link = `code/${compress(text)}`;
      expect(textOf(open(insert(link.replaceAll('+', sign), place, '\n') + tail))).toBe(text);
      expect(textOf(open(encodeEveryCharacter(encodeURIComponent(link))))).toBe(text);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('#code/ opens with a stray space', () => {
  const text = 'const total = [1, 2].reduce((a, b) => a + b);';
  expect(textOf(open(`code/${insert(compress(text), 20, '%20')}`))).toBe(text);
});

test('#code/ is damaged when it is cut anywhere, or runs on', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const data = compress(text);
      for (let end = 0; end < data.length; end++) {
        expect(refusalOf(open(`code/${data.slice(0, end)}`))).toMatch(DAMAGED);
      }
      expect(refusalOf(open(`code/${data}x`))).toMatch(DAMAGED);
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test('altered #code/ opens only if it is exactly the link of some text', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), fc.constantFrom(...'aZ09'), (text, place, added) => {
      const data = insert(compress(text), place, added);
      const reading = open(`code/${data}`);
      if (reading.kind === 'snippet') expect(compress(reading.shared.text)).toBe(data);
      else expect(refusalOf(reading)).toMatch(DAMAGED);
    }),
    SEEDED,
  );
});

test('text past 1 MB is refused, and a #code/ bomb before its cut end is reached', () => {
  const bomb = compress('abcdefghijklmnopqrstuvwxyz'.repeat(MAX_TEXT_BYTES / 24)).slice(0, -20);
  const wide = '一二三四五六七八九十'.repeat(MAX_TEXT_BYTES / 29);
  for (const link of [`code/${bomb}`, `code/${compress(wide)}`, `src=${wide}`]) {
    expect(refusalOf(open(link))).toMatch(/1 MB/);
  }
}, 30_000);

test('#src= round-trips, with trackers or encoded again as a whole', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const link = `src=${encodeURIComponent(text)}`;
      for (const arrived of [link, `${link}&utm_source=a`, encodeURIComponent(link)]) {
        expect(textOf(open(arrived))).toBe(text);
      }
    }),
    SEEDED,
  );
});

test('#src= keeps raw operators, and refuses a broken escape', () => {
  expect(textOf(open('src=a+b&&c?this.#d:e()'))).toBe('a+b&&c?this.#d:e()');
  for (const source of ['a%', 'a%2', '%C3', '%zz'])
    expect(refusalOf(open(`src=${source}`))).toMatch(DAMAGED);
});

test('only options that would make a difference are listed as ignored', () => {
  const query =
    '?strict=false&noImplicitAny=true&target=99&module=1&jsx=0&pln=2&utm_source=a&constructor=1&experimentalDecorators=maybe';
  expect(open('code/Q', query)).toMatchObject({
    ignoredOptions: ['strict', 'module', 'experimentalDecorators'],
  });
});
