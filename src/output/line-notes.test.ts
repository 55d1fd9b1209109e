import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineNotes } from './line-notes.ts';

const entry = (line, text, more = {}) => ({ level: 'log' as const, depth: 0, line, text, ...more });
const noteOf = (text, more = {}) => lineNotes([entry(1, text, more)])[0].text;

test('each line has its latest text and its count', () => {
  const entries = [entry(7, 'a'), entry(2, 'b'), entry(undefined, 'Stopped.'), entry(7, 'c')];
  expect(lineNotes(entries)).toEqual([
    { line: 2, text: 'b', count: 1 },
    { line: 7, text: 'c', count: 2 },
  ]);
});

test('a note is plain text on one line', () => {
  expect(noteOf('{\n  a: \x1b[31m<b>\x1b[0m,\n  b: 2\n}')).toBe('{ a: <b>, b: 2 }');
  expect(noteOf('┌───┐', { style: 'table' })).toBe('(table)');
  expect(noteOf('😀'.repeat(50))).toBe(`${'😀'.repeat(39)}…`);
});

test('any text gives a short line of whole characters', () => {
  const parts = fc.array(
    fc.oneof(fc.string({ unit: 'binary', size: 'medium' }), fc.constant('\n')),
  );
  fc.assert(
    fc.property(parts, (texts) => {
      const text = noteOf(texts.join(''));
      expect(text.length).toBeLessThanOrEqual(80);
      expect(text).not.toMatch(/[\n\r\p{Surrogate}]/u);
    }),
    { seed: 1 },
  );
});

test('the lines of one print make one note', () => {
  const entries = ['', 'a', 'b'].map((text, at) => ({ text, line: 1, continued: at > 0 }));
  expect(lineNotes([...entries, ...entries])).toEqual([{ line: 1, text: 'a b', count: 2 }]);
});
