import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatValue } from './format.ts';
import { nameScript } from './script-names.ts';

function formatWith(error: Error, fields: object) {
  for (const [key, value] of Object.entries(fields)) Object.defineProperty(error, key, { value });
  return formatValue(error);
}

test('Firefox’s frames are written as Node writes them, without the runtime’s', () => {
  const stack = 'get x@a.js:1:2\nf/<@a.js:3:4\nr@dunderland-runtime.js:1:1\nasync*g@a.js:5:6\n';
  expect(formatWith(new Error('m'), { stack })).toBe(
    'Error: m\n    at get x (a.js:1:2)\n    at a.js:3:4\n    at async g (a.js:5:6)',
  );
});

test('an error of a subclass starts where it was made, even with no message', () => {
  class BaseError extends Error {}
  class KeyError extends BaseError {}
  const stack = 'BaseError@a.js:1:1\nKeyError@a.js:2:1\nfind@a.js:9:3\n';
  expect(formatWith(new KeyError(), { stack, name: 'BaseError' })).toMatch(
    /^[^\n@]*\n {4}at find \(a\.js:9:3\)$/,
  );
});

test('an error from parsing is placed by its line number', () => {
  const fields = { stack: '', fileName: 'blob:null/1', lineNumber: 2, columnNumber: 11 };
  expect(formatWith(new SyntaxError('m'), fields)).toBe(
    'SyntaxError: m\n    at dunderland-snippet.js:2:11',
  );
});

test('the first ten frames keep their places, in order', () => {
  const frames = fc.array(fc.tuple(fc.stringMatching(/^[a-z /<.]*$/), fc.nat()), {
    minLength: 1,
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(frames, (list) => {
      const stack = list.map(([name, line]) => `${name}@a.js:${line}:1\n`).join('');
      expect(formatWith(new Error('m'), { stack }).match(/a\.js:\d+/g)).toEqual(
        list.slice(0, 10).map(([, line]) => `a.js:${line}`),
      );
    }),
    { seed: 1 },
  );
});

test.each([
  [
    'parse@[native code]\nmodule code@a.js:1:2\nevaluate@[native code]',
    '\n    at parse (<anonymous>)\n    at a.js:1:2',
  ],
  ['Default@\nf@a.js:1:2\n@a.js:3:4', '\n    at f (a.js:1:2)\n    at a.js:3:4'],
  ['apply@[native code]\n@dunderland-runtime.js:1:1\nf@a.js:1:2', '\n    at f (a.js:1:2)'],
])('WebKit’s frames are written as Node writes them: %j', (stack, frames) => {
  expect(formatWith(new Error('m'), { stack })).toBe(`Error: m${frames}`);
});

test('WebKit’s addresses become names, and its place is not shown as properties', () => {
  nameScript('blob:null/7', 'dunderland-snippet.js');
  expect(formatWith(new Error('m'), { stack: 'f@blob:null/7:1:2' })).toBe(
    'Error: m\n    at f (dunderland-snippet.js:1:2)',
  );
  const unparsed = Object.assign(new SyntaxError('m'), { line: 3, sourceURL: 'blob:null/7' });
  expect(formatWith(unparsed, { stack: '' })).toBe(
    'SyntaxError: m\n    at dunderland-snippet.js:3',
  );
  const theirs = Object.assign(new Error('m'), { line: 3, sourceURL: 'a.txt' });
  expect(formatWith(theirs, { stack: '' })).toBe("[Error: m] { line: 3, sourceURL: 'a.txt' }");
});
