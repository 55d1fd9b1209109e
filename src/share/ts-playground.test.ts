import fc from 'fast-check';
import lzString from 'lz-string';
import { expect, test } from 'vitest';
import { optionsWithComments } from '../snippet/option-comments.ts';
import { basicOptions, withoutImplied } from '../snippet/option-values.ts';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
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
        shared: { ...shared, options: withoutImplied(shared.options) },
        ignoredOptions: [],
        filedUnder: basicOptions(shared.options),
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
    '?strict=false&noImplicitAny=true&target=99&module=2&jsx=0&pln=2&utm_source=a&constructor=1&experimentalDecorators=maybe';
  expect(open('code/Q', query)).toMatchObject({
    ignoredOptions: ['module', 'experimentalDecorators'],
  });
});

test.each([
  ['', '', false, false],
  ['?target=99', '', false, false],
  ['?useDefineForClassFields=true', '', false, true],
  ['?ts=4.9.5', '', true, false],
  ['?ts=3.3.3333', '', true, false],
  ['?experimentalDecorators=false&ts=4.9.5', '', false, false],
  ['?ts=5.0.0-beta', '', false, false],
  ['?ts=10.0.1', '', false, false],
  ['?ts=Nightly', '', false, false],
  ['', '// @experimentalDecorators\r\n// @useDefineForClassFields: true', true, true],
  ['?useDefineForClassFields=true', '//@useDefineForClassFields: false', false, false],
  ['', '  // @experimentaldecorators ', true, false],
  ['', 'a; // @experimentalDecorators', false, false],
])('%j and the code %j get the Playground’s options', (query, text, decorators, define) => {
  const { shared, ignoredOptions } = open(`code/${compress(text)}`, query);
  expect(basicOptions(optionsWithComments(shared))).toEqual({
    experimentalDecorators: decorators,
    useDefineForClassFields: define,
  });
  expect(ignoredOptions).toEqual([]);
});

const THERE = {
  ...DEFAULT_OPTIONS,
  useDefineForClassFields: false,
  dom: true,
  script: true,
  noImplicitReturns: true,
};
const JAVASCRIPT = { javascript: true, checkJs: true, strictNullChecks: false };

test.each([
  ['', {}],
  ['?filetype=js', JAVASCRIPT],
  ['?useJavaScript=true).', JAVASCRIPT],
  ['?strictNullChecks=true&checkJs=false&filetype=js', { javascript: true }],
  ['?noImplicitAny=false&noUnusedLocals=true', { noImplicitAny: false, noUnusedLocals: true }],
  ['?strict=false&noImplicitThis=true', { strict: false, noImplicitThis: true }],
  [
    '?moduleDetection=3&noImplicitReturns=false',
    { script: undefined, noImplicitReturns: undefined },
  ],
])('the query %j is laid over the Playground’s defaults', (query, changes) => {
  const { shared, ignoredOptions } = open('code/Q', query);
  expect([shared.options, ignoredOptions]).toEqual([{ ...THERE, ...changes }, []]);
});

test('a link to the Playground switches off by name the flags that it pins', () => {
  const options = { ...DEFAULT_OPTIONS, strict: false, javascript: true };
  const url = new URL(tsPlaygroundUrl({ text: 'Symbol.dispose;', options }));
  expect(Object.fromEntries(url.searchParams)).toMatchObject({
    noImplicitAny: 'false',
    checkJs: 'false',
    filetype: 'js',
  });
  expect(lzString.decompressFromEncodedURIComponent(url.hash.slice(6))).not.toContain(' as ');
  expect(textOf(readLink(url))).toBe('Symbol.dispose;');
});

test('#src= takes flags from its query, and its edits stay filed as they were', () => {
  expect(open('src=1', '?strict=false')).toEqual({
    kind: 'snippet',
    shared: { text: '1', options: { ...DEFAULT_OPTIONS, strict: false } },
    ignoredOptions: [],
    filedUnder: DEFAULT_OPTIONS,
  });
});

test('#src= keeps this site’s defaults', () => {
  expect(open('src=//%20@experimentalDecorators', '?ts=4.9.5')).toMatchObject({
    shared: { options: { experimentalDecorators: false, useDefineForClassFields: true } },
  });
});

test('an old version’s type metadata is named to code that reads it', () => {
  const link = `code/${compress('Reflect.getMetadata("design:type", a, "b");')}`;
  expect(open(link, '?ts=4.9.5')).toMatchObject({ ignoredOptions: ['emitDecoratorMetadata'] });
  expect(open(link, '?ts=4.9.5&emitDecoratorMetadata=false')).toMatchObject({ ignoredOptions: [] });
});

test.each([
  'example/hello-world',
  'example%2Fenums',
  'gist/303ebff59a6fc37f88c86e86dbdeb0e8-3',
  'handbook',
  'handbook-12',
  'show-examples',
  'show-whatisnew',
])('#%s is said to hold no code', (fragment) => {
  expect(refusalOf(open(fragment))).toMatch(/Playground.*holds no code/);
});

test.each(['code=abc', 'snippet/12'])('#%s is said to be of another kind', (fragment) => {
  expect(refusalOf(open(fragment))).toMatch(/cannot open/);
});

test.each([
  'play/#example',
  'play/#example-2',
  'play/#handbook-notes',
  'play/#utm_source=chat',
  'lessons/a/#handbook',
  'lessons/a/#show-examples',
])('%s is left to be an anchor', (path) => {
  expect(readLink(new URL(path, 'https://example.com'))).toEqual({ kind: 'none' });
});
