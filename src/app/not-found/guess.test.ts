import { expect, test } from 'vitest';
import { guessPath } from './guess.ts';

const known = ['/', '/play/', '/lessons/color-builder/', '/lessons/lazy-properties/'];

test.each([
  ['/lessons/colour-builder/', '/lessons/color-builder/'],
  ['/Lazy_Properties.html', '/lessons/lazy-properties/'],
  ['/lessons/lazy', '/lessons/lazy-properties/'],
  ['/playground', '/play/'],
  ['/wp-admin/', undefined],
])('%s suggests %s', (wrong, expected) => {
  expect(guessPath(wrong, known)).toBe(expected);
});
