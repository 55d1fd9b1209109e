import nodeConsole from 'node:console';
import { readFileSync } from 'node:fs';
import { format } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { durationText } from './console.ts';
import { entriesOf, expectAsNode } from './fixtures/entries.ts';
import { run } from './fixtures/run.ts';

vi.setConfig({ testTimeout: 60_000 });

describe('texts', () => {
  const leaf = fc.oneof(
    fc.integer(),
    fc.double(),
    fc.string(),
    fc.constantFrom(null, undefined, true, '日本'),
  );

  it('fills format specifiers as Node does', () => {
    const template = fc.string({
      unit: fc.constantFrom(...'%s %d %i %f %j %o %O %c %% % %x a'.split(' ')),
    });
    const args = fc.array(
      fc.oneof(
        leaf,
        fc.array(leaf, { maxLength: 3 }),
        leaf.map((b) => ({ a: { b } })),
      ),
      { maxLength: 4 },
    );
    fc.assert(
      fc.property(template, args, (first, rest) => {
        expect(entriesOf((console) => console.log(first, ...rest))[0]!.text).toBe(
          format(first, ...rest),
        );
      }),
      { seed: 20, numRuns: 800 },
    );
  });

  it('draws tables as Node does', () => {
    const key = fc.constantFrom('a', 'b', '1', 'long name');
    const row = fc.oneof(
      leaf,
      fc.dictionary(
        key,
        fc.oneof(leaf, fc.array(leaf, { maxLength: 5 }), fc.dictionary(key, leaf)),
      ),
    );
    const rows = fc.array(row, { maxLength: 5 });
    const data = fc.oneof(
      leaf,
      rows,
      fc.dictionary(key, row),
      rows.map((all) => new Set(all)),
      rows.map((all) => new Map(all.entries())),
    );
    fc.assert(
      fc.property(data, fc.option(fc.array(key), { nil: undefined, freq: 2 }), (value, columns) =>
        expectAsNode((console) => console.table(value, columns)),
      ),
      { seed: 20, numRuns: 400 },
    );
  });

  it('groups, counts, asserts and inspects as Node does', () => {
    expectAsNode((console) => {
      console.group('outer', { a: 1 });
      console.count();
      console.groupCollapsed();
      console.count();
      console.countReset();
      console.count();
      console.groupEnd();
      console.assert(true, 'hidden');
      console.assert(false);
      console.assert(0, 'want %d', 3);
      console.groupEnd();
      console.groupEnd();
      console.dir({ a: { b: { c: { d: {} } } } }, { depth: null });
      console.dir({ a: { b: 1 } }, { depth: 0 });
      console.dir('text');
      console.dirxml('%d', 1, [2]);
      console.log(
        '%s %s',
        new (class {
          toString = () => 'mine';
        })(),
        Symbol('s'),
      );
      console.log();
    });
  });

  it("has every method of Node's console, and declares it", () => {
    const declared = readFileSync(
      new URL('../typecheck/shared/sandbox-globals.d.ts', import.meta.url),
      'utf8',
    );
    const names = Object.keys(nodeConsole).filter((name) => /^[a-z]/.test(name));
    expect(names).toContain('dirxml');
    const entries = entriesOf((console) => {
      expect(Object.keys(console)).toEqual(expect.arrayContaining(names));
      console.profile();
      console.context().log(console.createTask().run(() => 1));
    });
    expect(entries.map(({ text }) => text)).toEqual(['1']);
    expect(names.filter((name) => !declared.includes(`\n  ${name}(`))).toEqual([]);
  });

  it('does not tabulate an iterator whose items are unknown', () => {
    const [entry] = entriesOf((console) => console.table(new Set([1]).keys()));
    expect(entry!.text).toBe('[Set Iterator] { <items unknown> }');
  });

  it('times, traces and clears', () => {
    const texts = entriesOf((console) => {
      console.log('gone');
      console.clear();
      console.time('t');
      console.timeLog('t', { a: 1 });
      console.timeEnd('t');
      console.timeEnd('t');
      console.trace('here %d', 1);
    }).map(({ text }) => text);
    expect(texts).toEqual([
      expect.stringMatching(/^t: [\d.]+m?s \{ a: 1 \}$/),
      expect.stringMatching(/^t: [\d.]+m?s$/),
      "Warning: No such label 't' for console.timeEnd()",
      expect.stringMatching(/^Trace: here 1\n {4}at [^]*console\.test\.ts/),
    ]);
    expect([1.5, 1500, 61_000].map(durationText)).toEqual([
      '1.5ms',
      '1.500s',
      '1:01.000 (m:ss.mmm)',
    ]);
  });
});

describe('snapshots', () => {
  it('are absent for primitives and small for small objects', () => {
    const [plain, small] = entriesOf((console) => (console.log('a', 1), console.log({ a: 1 })));
    expect(plain!.snapshot).toBeUndefined();
    expect(small!.snapshot!.nodes.map(({ preview }) => preview)).toEqual([
      '{ a: 1 }',
      '1',
      'Object.prototype',
    ]);
  });

  it('hold accessors, symbols, entries, proxies and prototypes', async () => {
    const { entries } = await run(`
      class Bag extends Map { get total() { return 1; } }
      const bag = Object.defineProperty(new Bag([['k', 2]]), Symbol('s'), { value: 3 });
      console.log(new Proxy(bag, {}));`);
    const { nodes } = entries[0]!.snapshot!;
    const rows = nodes.flatMap(({ members = [] }) =>
      members.map(
        ({ key, kind, enumerable, node }) => `${kind} ${key} ${enumerable} ${nodes[node]!.preview}`,
      ),
    );
    expect(rows).toEqual(
      expect.arrayContaining([
        "internal [[Target]] false Bag(1) [Map] { 'k' => 2 }",
        'internal [[Handler]] false {}',
        "entry 'k' true 2",
        'property Symbol(s) false 3',
        'internal [[Prototype]] false Bag.prototype',
        'accessor total false [Getter]',
        'internal [[Prototype]] false Map.prototype',
      ]),
    );
  });

  it('stay bounded for huge values', () => {
    let deep = {};
    for (let level = 0; level < 100_000; level++) deep = { deep };
    for (const value of [
      deep,
      new Array(1e6).fill(0),
      new Uint8Array(1e7),
      Array.from({ length: 1e4 }, (_, id) => ({ id })),
    ]) {
      const [entry] = entriesOf((console) => console.dir(value, { depth: null }));
      expect(entry!.snapshot!.nodes.length).toBeLessThan(510);
      expect(entry!.snapshot!.nodes.some(({ truncated }) => truncated)).toBe(true);
      expect(JSON.stringify(entry).length).toBeLessThan(150_000);
    }
  });
});
