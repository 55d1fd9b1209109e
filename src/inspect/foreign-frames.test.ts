import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatValue } from './format.ts';

function thrownInFirefox(error: Error, fields: object) {
  for (const [key, value] of Object.entries(fields)) Object.defineProperty(error, key, { value });
  return formatValue(error);
}

test('Firefox’s frames are written as Node writes them, without the runtime’s', () => {
  const stack = 'get x@a.js:1:2\nf/<@a.js:3:4\nr@dunderland-runtime.js:1:1\nasync*g@a.js:5:6\n';
  expect(thrownInFirefox(new Error('m'), { stack })).toBe(
    'Error: m\n    at get x (a.js:1:2)\n    at a.js:3:4\n    at async g (a.js:5:6)',
  );
});

test('an error of a subclass starts where it was made, even with no message', () => {
  class BaseError extends Error {}
  class KeyError extends BaseError {}
  const stack = 'BaseError@a.js:1:1\nKeyError@a.js:2:1\nfind@a.js:9:3\n';
  expect(thrownInFirefox(new KeyError(), { stack, name: 'BaseError' })).toMatch(
    /^[^\n@]*\n {4}at find \(a\.js:9:3\)$/,
  );
});

test('an error from parsing is placed by its line number', () => {
  const fields = { stack: '', fileName: 'blob:null/1', lineNumber: 2, columnNumber: 11 };
  expect(thrownInFirefox(new SyntaxError('m'), fields)).toBe(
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
      expect(thrownInFirefox(new Error('m'), { stack }).match(/a\.js:\d+/g)).toEqual(
        list.slice(0, 10).map(([, line]) => `a.js:${line}`),
      );
    }),
    { seed: 1 },
  );
});
