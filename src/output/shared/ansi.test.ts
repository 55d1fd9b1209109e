import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ansiSpans } from './ansi.ts';

test('named colours use the theme’s tokens', () => {
  expect(ansiSpans('a\x1b[1;33;49mb\x1b[0mc')).toEqual([
    { text: 'a', style: {} },
    { text: 'b', style: { color: 'var(--ansi-yellow)', fontWeight: '700' } },
    { text: 'c', style: {} },
  ]);
});

test('a colour on its own background is pulled apart from it', () => {
  const [{ style }] = ansiSpans('\x1b[31;41mx');
  expect(style.color).not.toBe(style.backgroundColor);
});

test('a true colour is changed only for the theme it would vanish in', () => {
  const [{ style }] = ansiSpans('\x1b[38;2;255;255;255mx');
  expect(style.color).toBe('light-dark(rgb(102 102 102), rgb(255 255 255))');
});

test('any mix of codes keeps all of the text and gives real CSS', () => {
  const piece = fc.tuple(fc.array(fc.nat(110), { maxLength: 5 }), fc.string());
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const spans = ansiSpans(
        pieces.map(([codes, text]) => `\x1b[${codes.join(';')}m${text}`).join(''),
      );
      expect(spans.map(({ text }) => text).join('')).toBe(pieces.map(([, text]) => text).join(''));
      expect(JSON.stringify(spans.map(({ style }) => style))).not.toMatch(/NaN|undefined/);
    }),
    { seed: 2 },
  );
});
