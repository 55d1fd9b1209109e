import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseWorkerEvent } from './protocol.ts';

const entry = { level: 'log', text: 'hello', depth: 0 };

test('an event passes, less any field that the protocol lacks', () => {
  expect(parseWorkerEvent({ type: 'entry', entry: { ...entry, html: '<b>' } })).toEqual({
    type: 'entry',
    entry,
  });
});

test.each([
  ['the site’s own level', { level: 'system' }],
  ['an object as text', { text: {} }],
  ['an oversized text', { text: 'x'.repeat(60_000) }],
  ['a negative depth', { depth: -1 }],
  ['a broken snapshot', { snapshot: { roots: [0], nodes: [null] } }],
])('an entry with %s is refused', (_, change) => {
  expect(parseWorkerEvent({ type: 'entry', entry: { ...entry, ...change } })).toBeUndefined();
});

test('arbitrary data is refused without a throw', () => {
  fc.assert(
    fc.property(fc.anything(), (data) => parseWorkerEvent(data) === undefined),
    { seed: 3 },
  );
});
