import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS as options } from '../snippet/snippet.ts';
import { listLessons } from '../lessons/node/build/folders.ts';
import { seal } from './envelope.ts';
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
import { CHAT_LINK_LIMIT, encodeFragment, readLink } from './link.ts';

const frozen = JSON.parse(readFileSync(new URL('fixtures/links.json', import.meta.url), 'utf8'));
const anyShared = fc.record(
  {
    text: anyText,
    options: anyOptions,
    lessonId: fc.string(),
    python: fc.record({ text: anyText, shown: fc.boolean() }),
  },
  { requiredKeys: ['text', 'options'] },
);
const sample = encodeFragment({ text: 'console.log(1);', options, lessonId: 'a' });
const sealText = (payload: string) => seal(deflateSync(strToU8(payload)));

// `gained` has the options of a Playground link that were first read after its sample was frozen.
test.each(frozen)('the frozen link $url opens', ({ url, gained = {}, ...reading }) => {
  expect(readLink(new URL(url))).toEqual({
    ...reading,
    kind: 'snippet',
    shared: { ...reading.shared, options: { ...reading.shared.options, ...gained } },
    ignoredOptions: reading.ignoredOptions.filter((name) => !(name in gained)),
  });
});

test.each(frozen.filter(({ url }) => url.includes('#v1.')))(
  'the frozen link $url is still written the same',
  ({ url, shared }) => expect(`#${encodeFragment(shared)}`).toBe(new URL(url).hash),
);

test.each(['', 'your-task', 'v8-and-you', 'v1', 'code', 'code-smells', 'src', '%'])(
  '#%s is no link',
  (anchor) => {
    expect(open(anchor)).toEqual({ kind: 'none' });
  },
);

test('any snippet round-trips', () => {
  fc.assert(
    fc.property(anyShared, (shared) => {
      expect(open(encodeFragment(shared), '?target=1')).toEqual({
        kind: 'snippet',
        shared,
        ignoredOptions: [],
      });
    }),
    SEEDED,
  );
});

test('a link opens as it really arrives', () => {
  const encodings = fc.array(fc.constantFrom(encodeURIComponent, encodeEveryCharacter), {
    maxLength: 2,
  });
  const gaps = fc.array(fc.tuple(fc.nat(), fc.constantFrom(' ', '\r\n', '\t', '\u00a0', '\u200b')));
  const lead = fc.constantFrom('', '#', '?utm_source=a#', 'utm_source=a&');
  fc.assert(
    fc.property(anyText, lead, anyTail, encodings, gaps, (text, before, tail, encoders, spaces) => {
      let link = encodeFragment({ text, options }) + tail;
      for (const encode of encoders) link = encode(link.replace('”', '"'));
      for (const [place, space] of spaces) link = insert(link, place, space);
      expect(textOf(open(before + link))).toBe(text);
      expect(textOf(readLink(new URL(`https://example.com/?fbclid=1#${before}${link}`)))).toBe(
        text,
      );
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('every cut after the prefix is damage', () => {
  for (let end = 'v1.'.length; end < sample.length; end++) {
    for (const tail of ['', ').'])
      expect(refusalOf(open(sample.slice(0, end) + tail))).toMatch(DAMAGED);
  }
});

test('every changed or dropped character is damage', () => {
  for (let at = 0; at < sample.length; at++) {
    for (const other of ['', ...'aZ0_-.!'].filter((character) => character !== sample[at])) {
      expect(refusalOf(open(sample.slice(0, at) + other + sample.slice(at + 1)))).toMatch(DAMAGED);
    }
  }
});

test('a character added inside any link is damage', () => {
  fc.assert(
    fc.property(anyShared, fc.nat(), fc.constantFrom(...'xQ_-!'), (shared, place, added) => {
      const link = encodeFragment(shared);
      expect(refusalOf(open(insert(link, place % link.length, added)))).toMatch(DAMAGED);
    }),
    SEEDED,
  );
});

test('a later version says so, and later fields are skipped', () => {
  expect(refusalOf(open('v12.anything'))).toMatch(/newer version/);
  expect(textOf(open(sealText('{"d":0,"f":1,"later":[]}\n1')))).toBe('1');
  const { shared } = open(sealText('{"d":0,"f":1,"o":{"later":"x","noLib":1,"dom":1}}\n1'));
  expect(shared.options).toEqual({ ...options, dom: true });
});

test.each([
  '',
  '{}\n',
  'null\n',
  '{"d":0,"f":1}',
  '{"d":0,"f":1,"l":1}\n',
  ...['null', '1', '{"dom":2}'].map((field) => `{"d":0,"f":1,"o":${field}}\n`),
])('the payload %j is damaged', (payload) => {
  expect(refusalOf(open(sealText(payload)))).toMatch(DAMAGED);
});

test('1 MB of UTF-8 is the limit both ways', () => {
  const text = 'é'.repeat(MAX_TEXT_BYTES / 2);
  expect(textOf(open(encodeFragment({ text, options }))) === text).toBe(true);
  expect(() => encodeFragment({ text: `${text}a`, options })).toThrow(/1 MB/);
  expect(refusalOf(open(sealText(`{"d":0,"f":1}\n${text}a`)))).toMatch(/1 MB/);
});

test('a bomb is refused before its broken end is reached', () => {
  const bomb = deflateSync(new Uint8Array(8 * MAX_TEXT_BYTES)).slice(0, -20);
  expect(refusalOf(open(seal(bomb)))).toMatch(/1 MB/);
});

test.each(listLessons('lessons'))('the solution of $id fits in a chat message', ({ id, path }) => {
  const text = readFileSync(`${path}/solution.ts`, 'utf8');
  const link = `https://dunderland.example.com/lessons/${id}/#${encodeFragment({ text, options, lessonId: id })}`;
  expect(link.length).toBeLessThanOrEqual(CHAT_LINK_LIMIT);
});
