import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapStacks } from './stack.ts';

// The first compiled line stands for esbuild's helpers, which have no source.
const locate = ({ line, column }) => (line > 1 ? { line: line + 10, column } : undefined);

test('only the snippet’s frames stay, with the brace that follows the last', () => {
  const text = [
    'Error: x',
    '    at f (dunderland-snippet.js:2:3)',
    '    at __helper (dunderland-snippet.js:1:9)',
    '    at Array.map (<anonymous>)',
    '    at dunderland-snippet.js:3:1',
    '    at new Promise (<anonymous>)',
    '    at dunderland-runtime.js:1:500 {',
    '  code: 1',
    '}',
  ].join('\n');
  expect(mapStacks(text, locate)).toBe(
    'Error: x\n    at f (main.ts:12:3)\n    at Array.map (<anonymous>)\n    at main.ts:13:1 {\n  code: 1\n}',
  );
});

test('a line of the message that looks like a frame stays', () => {
  const text = 'Error: needs\nat least one,\n    at dunderland-snippet.js:2:1';
  expect(mapStacks(text, locate)).toBe('Error: needs\nat least one,\n    at main.ts:12:1');
});

test('text with no stack in it is untouched', () => {
  const lines = fc.array(fc.oneof(fc.string(), fc.constant('    at home')));
  fc.assert(
    fc.property(lines, (parts) => mapStacks(parts.join('\n'), locate) === parts.join('\n')),
    { seed: 1 },
  );
});

test('maps a place that has no column to its line', () => {
  const indented = ({ line, column }) => (column > 4 ? { line: line + 1, column } : undefined);
  expect(mapStacks('SyntaxError: m\n    at dunderland-snippet.js:2', indented)).toBe(
    'SyntaxError: m\n    at main.ts:3',
  );
});
