import { format, inspect } from 'node:util';
import fc from 'fast-check';
import { inspect as currentInspect } from 'node-inspect-extracted';
import { describe, expect, it, vi } from 'vitest';
import { entriesOf } from './fixtures/entries.ts';
import { run } from './fixtures/run.ts';

vi.setConfig({ testTimeout: 60_000 });

const seed = 11;
const custom = Symbol.for('nodejs.util.inspect.custom');
const dir = (value, options) => entriesOf((console) => console.dir(value, options))[0]!.text;

const limit = (max) =>
  fc.oneof(fc.integer({ min: -1, max }), fc.constantFrom(null, Infinity), fc.nat(max));
const options = fc.record(
  {
    depth: limit(4),
    colors: fc.boolean(),
    showHidden: fc.boolean(),
    customInspect: fc.boolean(),
    maxArrayLength: limit(12),
    maxStringLength: limit(30),
    breakLength: limit(140),
    compact: fc.oneof(fc.boolean(), fc.nat(5)),
    sorted: fc.constantFrom(true, false, (a, b) => b.length - a.length),
    getters: fc.constantFrom(true, false, 'get', 'set'),
    numericSeparator: fc.boolean(),
  },
  { requiredKeys: [] },
);

function withAccessors(target, value) {
  return Object.defineProperties(target, {
    read: { get: () => value, enumerable: true },
    both: { get: () => value, set() {}, enumerable: true },
    write: { set() {}, enumerable: true },
    hidden: { value },
    fails: {
      get() {
        throw new Error('no');
      },
      enumerable: true,
    },
  });
}

function instanceWith(value, Base: any = Object) {
  class Jar extends Base {
    #held = value;
    get held() {
      return this.#held;
    }
    open() {}
  }
  class Pot extends Jar {}
  Object.assign(Pot.prototype, { shared: [value] });
  return Object.assign(new Pot(), { z: 1, a: 2 });
}

const { value: anything } = fc.letrec((tie) => {
  const key = fc.constantFrom('a', 'b', 'zeta', '1', 'long name');
  const inner = tie('value');
  const items = fc.array(inner, { maxLength: 4 });
  const leaf = fc.oneof(
    fc.integer(),
    fc.integer().map((n) => n / 1024),
    fc.bigInt({ min: -(10n ** 9n), max: 10n ** 9n }),
    fc.string({ unit: fc.constantFrom(..."ab '\n日"), maxLength: 40, size: 'max' }),
    fc.constantFrom(null, undefined, true, NaN, -Infinity, Symbol('s'), new Date(0), /a/g),
    fc.constantFrom(Object(12345), Object(false), Object('boxed')),
    fc.array(fc.nat(5000), { maxLength: 40, size: 'max' }),
  );
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      items,
      fc.sparseArray(leaf, { maxLength: 12 }),
      fc.dictionary(key, inner, { maxKeys: 4 }),
      items.map((all) => new Set(all)),
      items.map((all) => new Map(all.map((item, index) => [9 - index, item]))),
      items.map((all) => Object.assign(all.slice(), { z: all[0], a: 1 })),
      inner.map((item) => withAccessors({}, item)),
      inner.map((item) => Object.create({ item })),
      fc.tuple(inner, fc.constantFrom(class {}, Array, Map)).map((args) => instanceWith(...args)),
      inner.map((item) => {
        const cycle = { item, list: [] as unknown[] };
        cycle.list.push(cycle);
        return cycle;
      }),
    ),
  };
});

function expectAsNode(value, chosen, reference = inspect) {
  expect(dir(value, chosen)).toBe(reference(value, { customInspect: false, ...chosen }));
}

describe('console.dir', () => {
  it('agrees with Node on generated values and options', () => {
    fc.assert(
      fc.property(anything, options, (value, chosen) => expectAsNode(value, chosen)),
      { seed, numRuns: 1500 },
    );
  });

  it('agrees with current Node on functions, buffers and symbol keys', () => {
    class Base {
      static count = 1;
    }
    const values = fc.constantFrom<unknown>(
      class Derived extends Base {},
      function named() {},
      async () => {},
      Object.assign(() => {}, { a: 1 }),
      { [Symbol('key')]: 1 },
      Object.defineProperty({}, Symbol('hidden'), { value: 1 }),
      new Uint8Array(0),
      new Float64Array(9),
      new ArrayBuffer(5),
    );
    fc.assert(
      fc.property(values, options, (value, chosen) => {
        // Given a negative limit, Node counts more bytes than a buffer has.
        fc.pre(!(value instanceof ArrayBuffer && chosen.maxArrayLength === -1));
        expectAsNode(value, chosen, currentInspect);
      }),
      { seed, numRuns: 400 },
    );
  });

  it('hands a custom method the options, as Node does', () => {
    const value = {
      [custom](depth, given, show) {
        const inner = show({ b: [1234, 2], a: 'text' }, given);
        return `${given.stylize('Box', 'special')} ${depth} ${given.breakLength} ${inner}`;
      },
    };
    fc.assert(
      fc.property(options, (chosen) => {
        fc.pre(chosen.depth !== Infinity && chosen.breakLength !== null);
        expectAsNode([value], { ...chosen, customInspect: true });
      }),
      { seed },
    );
  });

  it('is what %o prints, with hidden members', () => {
    fc.assert(
      fc.property(anything, (value) => {
        expect(entriesOf((console) => console.log('%o', value))[0]!.text).toBe(format('%o', value));
      }),
      { seed, numRuns: 300 },
    );
  });

  it('calls each getter that is asked for once, and no other', () => {
    const calls: string[] = [];
    const value = {
      get read() {
        return calls.push('read');
      },
      get both() {
        return calls.push('both');
      },
      set both(_) {},
    };
    const called = [false, true, 'get', 'set'].map((getters) => {
      dir(value, { getters, showHidden: true });
      return calls.splice(0);
    });
    expect(called).toEqual([[], ['read', 'both'], ['read'], ['both']]);
  });

  it('shows handlers and getters with no trap', async () => {
    const { texts } = await run(`
      const traps = { get() { throw 1; }, apply() { throw 1; } };
      const target = Object.defineProperty({ n: 1, get m() { return this.n; } }, 'p', { get: new Proxy(() => 1, traps), enumerable: true });
      console.dir(new Proxy(target, traps), { getters: true });
      console.dir(new Proxy({ b: 1, a: 2 }, traps), { showProxy: true, sorted: true, compact: 1, colors: true });`);
    const proxy = new Proxy({ b: 1, a: 2 }, { get() {}, apply() {} });
    expect(texts).toEqual([
      'Proxy({ n: 1, m: [Getter: 1], p: [Getter] })',
      inspect(proxy, { showProxy: true, sorted: true, compact: 1, colors: true }),
    ]);
  });

  it('ends on inherited getters that make new objects for ever', () => {
    class Tree {
      get left() {
        return new Tree();
      }
      get right() {
        return new Tree();
      }
    }
    const text = dir(new Tree(), { showHidden: true, getters: true });
    expect(text).toContain('[left]: [Getter] Tree {}');
    expect(text.length).toBeLessThan(50_000);
  });

  it.each([
    [-0, {}, '-0'],
    [1.5e-7, {}, '1.5e-7'],
    [[1, 2], { maxArrayLength: 'one', depth: NaN, breakLength: undefined }, '[ 1, 2 ]'],
  ])('prints %s sensibly where Node does not', (value, chosen, text) => {
    expect(dir(value, { numericSeparator: true, ...chosen })).toBe(text);
  });
});
