import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS as options } from '../snippet/snippet.ts';
import { SEEDED } from './fixtures/helpers.ts';
import { encodeFragment } from './link.ts';
import { findPastedLink } from './pasted-link.ts';
import { tsPlaygroundUrl } from './ts-playground.ts';

const fragment = encodeFragment({ text: 'mine', options });
const OURS = `https://example.com/site/lessons/lazy-properties/#${fragment}`;
const THEIRS = tsPlaygroundUrl({ text: 'theirs', options });
const SOURCE = 'https://www.typescriptlang.org/play#src=f(1)';

test('a link is found wherever it is pasted', () => {
  const code = fc.string({ unit: fc.constantFrom(...'ht; \n/(A') });
  const link = fc.constantFrom(OURS, THEIRS, SOURCE);
  fc.assert(
    fc.property(code, code, link, fc.constantFrom('', '\n'), (left, right, href, end) => {
      expect(findPastedLink(left + right, left + href + end + right)?.url.href).toBe(href);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test.each([
  ['hello()', SOURCE],
  [`a${OURS.slice(-2)}`, OURS],
  [SOURCE, THEIRS],
])('a link is found whole when it replaces %j', (before, href) => {
  expect(findPastedLink(before, href)?.url.href).toBe(href);
});

test('a link says which lesson it was made on', () => {
  expect(findPastedLink('', OURS)).toMatchObject({ lessonId: 'lazy-properties' });
  expect(findPastedLink('', `https://example.com/#${fragment}`)?.kind).toBe('snippet');
});

test.each([
  [OURS.slice(0, -3), /damaged/],
  ['https://www.typescriptlang.org/play/?q=1#example/enums', /holds no code/],
  ['https://tsplay.dev/abcdef', /holds no code/],
])('%s is refused with its cause', (href, cause) => {
  expect(findPastedLink('', href)?.message).toMatch(cause);
});

test.each([
  ['', `// From ${THEIRS}`],
  ['', `${THEIRS}\nconsole.log(1);`],
  ['', 'https://example.com/releases#v1.2'],
  ['', 'https://example.com/video#src=a'],
  ['', 'https://example.com/lessons/a/#your-task'],
  ['', 'https://[not-an-address'],
  [SOURCE, `${SOURCE};`],
  [`${SOURCE}\nconsole.log(1);`, SOURCE],
])('going from %j to %j pastes no link', (before, after) => {
  expect(findPastedLink(before, after)).toBeUndefined();
});
