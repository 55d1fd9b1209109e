import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepEqual } from './equal.ts';

class Point {
  x = 1;
}

test.each([
  [Object.assign(Object.create(null), { x: 1 }), { x: 1 }, true],
  [new Point(), { x: 1 }, true],
  [{ x: 1 }, new Point(), false],
  [new Proxy([1], {}), [1], true],
  [{ 0: 1 }, [1], false],
  [new Map(), {}, false],
  [{ x: undefined }, {}, false],
  [{ x: undefined }, { y: undefined }, false],
  [new Set([1, 2]), new Set([2, 1]), true],
  [new Map([[1, 2]]), new Map([[1, 3]]), false],
  [new Date(1), new Date(2), false],
  [new Error('a'), new Error('b'), false],
  [new Number(1), 1, false],
  [Promise.resolve(1), Promise.resolve(2), false],
  [-0, 0, true],
  [NaN, NaN, true],
])('%o against %o is %s', (actual, expected, equal) => {
  expect(deepEqual(actual, expected)).toBe(equal);
});

test('cycles end', () => {
  const loop = (n: number) => {
    const node: Record<string, unknown> = {};
    return Object.assign(node, { node, n });
  };
  expect(deepEqual(loop(1), loop(1))).toBe(true);
  expect(deepEqual(loop(1), loop(2))).toBe(false);
});

test('agrees with Node on plain data', () => {
  const values = [fc.constantFrom(0, 1, 'a', null, undefined)];
  const data = fc
    .anything({ values, key: fc.constantFrom('a', 'b'), maxKeys: 2, withMap: true, withSet: true })
    .map((value) => structuredClone(value));
  fc.assert(
    fc.property(data, data, (a, b) => {
      expect(deepEqual(structuredClone(a), a)).toBe(true);
      expect(deepEqual(a, b)).toBe(isDeepStrictEqual(a, b));
    }),
    { seed: 1, numRuns: 300 },
  );
});
