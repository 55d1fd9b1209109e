import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineDiff } from './line-diff.ts';

const without = (lines, change) =>
  lines
    .filter((line) => line.change !== change)
    .map(({ text }) => text)
    .join('\n');

test('a diff holds both texts whole', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', ' c'), { minLength: 1 })
    .map((lines) => lines.join('\n'));
  fc.assert(
    fc.property(text, text, (from, to) => {
      const lines = lineDiff(from, to);
      expect([without(lines, 'added'), without(lines, 'removed')]).toEqual([from, to]);
    }),
    { seed: 4 },
  );
});

test('a very long text still gets a diff', () => {
  expect(without(lineDiff('x\n'.repeat(5000), 'y'), 'removed')).toBe('y');
});
