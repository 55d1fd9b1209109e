import { inspect } from 'node:util';
import fc from 'fast-check';
import { inspect as currentInspect } from 'node-inspect-extracted';
import { describe, expect, it, vi } from 'vitest';
import { formatThrown, formatValue } from './format.ts';

vi.setConfig({ testTimeout: 60_000 });

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  maxDepth: 4,
  maxKeys: 9,
});
const seed = 20;

describe('formatValue', () => {
  it('agrees with Node on generated values', () => {
    fc.assert(
      fc.property(anything, fc.integer({ min: 0, max: 6 }), (value, depth) => {
        expect(formatValue(value, { depth })).toBe(inspect(value, { depth }));
      }),
      { seed, numRuns: 1500 },
    );
  });

  it('agrees with Node on long arrays and awkward strings', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'a \n\t\'"`\\\x1b\x7f日é', '🙂', '${', '\ud800'),
      maxLength: 120,
      size: 'max',
    });
    const item = fc.oneof(
      fc.nat(2000),
      fc.string({ unit: fc.constantFrom('a', '日', '🙂'), maxLength: 4 }),
    );
    const arrays = [fc.integer(), item].map((of) => fc.array(of, { maxLength: 130, size: 'max' }));
    fc.assert(
      fc.property(fc.oneof(text, ...arrays), (value) => {
        expect(formatValue({ value })).toBe(inspect({ value }));
      }),
      { seed, numRuns: 600 },
    );
  });

  class Base {}
  class Derived extends Base {
    static count = 1;
  }
  class Missing extends Error {}
  const cycle: Record<string, unknown> = { list: [] };
  cycle.self = { cycle, again: [cycle] };
  const stackless = <T extends Error>(error: T) =>
    Object.assign(error, { stack: `${error}\n    at here (a.js:1:1)` });
  const custom = Symbol.for('nodejs.util.inspect.custom');

  it.each(
    Object.entries({
      classes: [Base, Derived, class {}, new Derived(), Derived.prototype],
      functions: [
        () => {},
        async function a() {},
        function* b() {},
        async function* c() {},
        { class() {} }.class,
      ],
      cycle,
      accessors: {
        get a() {
          return 1;
        },
        set b(_: number) {},
        get c() {
          return 1;
        },
        set c(_) {},
      },
      subclasses: [
        new (class Bag extends Map {})([[1, 2]]),
        new (class Row extends Array {})(2),
        new (class Day extends Date {})(0),
      ],
      tagged: [
        Object.defineProperty({}, Symbol.toStringTag, { value: 'T' }),
        Math,
        (function* () {})(),
      ],
      chains: [
        Object.create(Object.create(null)),
        Object.create({ a: 1 }),
        Object.freeze(Object.create(null)),
      ],
      weak: [new WeakMap(), new WeakSet(), new WeakRef(cycle.list as object)],
      patterns: [/a\/b/giu, Object.assign(/x/, { a: 1 }), 'abc'.match(/b/), new Date(NaN)],
      errors: [
        stackless(new Missing('gone')),
        Object.assign(stackless(new TypeError('a\nb')), { code: 1 }),
      ],
      cause: stackless(new Error('outer', { cause: stackless(new AggregateError([1], 'inner')) })),
      custom: { a: { [custom]: () => 'one\ntwo' }, b: { [custom]: () => ({ c: 1 }) } },
      url: new URL('https://example.com/a?b=1'),
      sparse: Object.assign(new Array(1e9), { 5: 1, 70_000: 2 }),
      longString: 'x'.repeat(10_002),
    }),
  )('agrees with Node on %s', (_, value) => {
    expect(formatValue(value)).toBe(inspect(value));
  });

  it('follows current Node where Node 20 differs', () => {
    for (const value of [
      { [Symbol('a')]: 1 },
      new ArrayBuffer(3),
      new DataView(new ArrayBuffer(1)),
    ]) {
      expect(formatValue(value)).toBe(currentInspect(value));
    }
  });

  it('keeps to one line when asked', () => {
    fc.assert(
      fc.property(anything, (value) => !formatValue(value, { singleLine: true }).includes('\n')),
      { seed },
    );
    expect(formatValue([new RangeError('far')], { singleLine: true })).toBe(
      '[ [RangeError: far] ]',
    );
  });

  it('neither consumes an iterator nor calls it empty', () => {
    const keys = new Map([[1, 2]]).keys();
    expect(formatValue(keys)).toBe('[Map Iterator] { <items unknown> }');
    expect([...keys]).toEqual([1]);
  });

  it('reports a custom method that throws', () => {
    expect(
      formatValue([
        {
          [custom]() {
            throw new Error('no');
          },
        },
      ]),
    ).toBe('[ <Inspection threw (no)> ]');
  });
});

describe('formatThrown', () => {
  it('gives a Firefox stack the line it lacks', () => {
    const error = Object.assign(new RangeError('far'), {
      stack: 'f@blob:null/1:4:7\n@blob:null/1:9:1\n',
    });
    expect(formatThrown(error)).toBe(
      'RangeError: far\n    at f (blob:null/1:4:7)\n    at blob:null/1:9:1',
    );
  });

  it('takes any value', () => {
    expect([null, 'text', { code: 1 }].map(formatThrown)).toEqual([
      'null',
      "'text'",
      '{ code: 1 }',
    ]);
  });
});
