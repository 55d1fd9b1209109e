import { expect, it } from 'vitest';
import { offsetAt } from './position.ts';

it.each([
  [1, 1, 0],
  [2, 2, 4],
  [1, 99, 2],
  [99, 1, 5],
])('puts line %i, column %i at offset %i', (line, column, offset) => {
  expect(offsetAt('ab\ncd', { line, column })).toBe(offset);
});
