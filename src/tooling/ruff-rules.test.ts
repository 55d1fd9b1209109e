import { expect, test } from 'vitest';
import { formatPython, lintPython } from './ruff-rules.ts';

test('typed, formatted Python passes', () => {
  expect(lintPython('def twice(n: int) -> int:\n    return n * 2\n')).toEqual([]);
});

test.each([
  ['import os\n', /^1:8 F401 /],
  ['def twice(n) -> int:\n    return n * 2\n', /^1:11 ANN001 /],
  ["name = 'x'\n", /Not formatted/],
  ['def (\n', /^1:5 invalid-syntax /],
])('%j is refused', (source, problem) => {
  expect(lintPython(source)[0]).toMatch(problem);
});

test('formatting mends the layout, and leaves text that does not parse', () => {
  expect(formatPython("name='x'")).toBe('name = "x"\n');
  expect(formatPython('def (')).toBe('def (');
});
