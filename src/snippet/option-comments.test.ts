import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyOptions, anyText, SEEDED } from '../share/fixtures/helpers.ts';
import { optionsWithComments, textWithOptionComments } from './option-comments.ts';
import { isOn, OPTION_NAMES, withOption, withoutImplied } from './option-values.ts';
import { DEFAULT_OPTIONS } from './snippet.ts';

test.each([
  ['// @strict: false', { strict: false }],
  ['a;\r\n\t//@NOIMPLICITANY:False \r\nb;', { noImplicitAny: false }],
  ['// @experimentalDecorators', { experimentalDecorators: true }],
  ['// @strict: false\n// @strict: true', {}],
  ['// @strictNullChecks\n// @strict: false', { strict: false, strictNullChecks: true }],
  ['// @lib: es2020,DOM', { dom: true }],
  ['// @lib: dom\n// @lib: es2020', {}],
  ['// @moduleDetection: legacy', { script: true }],
  ['// @filetype: js', { javascript: true }],
  ['// @strict: maybe\n// @strict:\n// @strict false', {}],
  ['a; // @strict: false\n// @ts-expect-error\n// @constructor\n// @__proto__: true', {}],
])('%j sets %j', (text, changes) => {
  const options = optionsWithComments({ text, options: DEFAULT_OPTIONS });
  expect(options).toEqual({ ...DEFAULT_OPTIONS, ...changes });
});

test('an exported text carries any options, and gains nothing on a second trip', () => {
  fc.assert(
    fc.property(anyText, anyOptions, (original, options) => {
      const text = textWithOptionComments({ text: original, options });
      const { javascript } = options;
      const back = optionsWithComments({ text, options: { ...DEFAULT_OPTIONS, javascript } });
      expect(withoutImplied(back)).toEqual(withoutImplied(options));
      expect(textWithOptionComments({ text, options: back })).toBe(text);
    }),
    SEEDED,
  );
});

test('the defaults add no comment, and a shebang stays first', () => {
  const text = '#!/bin/node\na;';
  expect(textWithOptionComments({ text, options: DEFAULT_OPTIONS })).toBe(text);
  expect(textWithOptionComments({ text, options: { ...DEFAULT_OPTIONS, strict: false } })).toBe(
    '#!/bin/node\n// @strict: false\na;',
  );
});

test.each(OPTION_NAMES)('switching %s there and back leaves no trace', (name) => {
  const was = isOn(DEFAULT_OPTIONS, name);
  const switched = withOption(DEFAULT_OPTIONS, name, !was);
  expect(isOn(switched, name)).toBe(!was);
  expect(withOption(switched, name, was)).toStrictEqual(DEFAULT_OPTIONS);
});

test('strict takes its flags along, and a flag can be set against a commented strict', () => {
  const lax = { ...DEFAULT_OPTIONS, strict: false };
  expect(withOption({ ...lax, noImplicitAny: false }, 'strict', true)).toEqual(DEFAULT_OPTIONS);
  const options = withOption(DEFAULT_OPTIONS, 'noImplicitAny', true, lax);
  expect(optionsWithComments({ text: '// @strict: false', options }).noImplicitAny).toBe(true);
});
