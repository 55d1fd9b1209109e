import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findStep, parseStepAddress } from './step-address.ts';

test('any key survives in an address', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), fc.integer({ min: 1, max: 99 }), (key, occurrence) => {
      expect(parseStepAddress(`read.${key}.${occurrence}`)).toEqual({
        operation: 'read',
        key,
        occurrence,
      });
    }),
    { seed: 10 },
  );
});

test('an address counts only the steps of its own operation and key', () => {
  const steps = ['define a', 'read a', 'read b', 'read a'].map((text) => {
    const [operation, key] = text.split(' ');
    return { operation, key };
  });
  expect(
    ['read.a', 'read.a.2', 'read.a.3'].map((text) => findStep(steps, parseStepAddress(text))),
  ).toEqual([1, 3, undefined]);
  expect(parseStepAddress('peek.a')).toBeUndefined();
});
