import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createConsole, durationText, type SandboxConsole } from './console.ts';
import type { ConsoleEntry } from './shared/entry.ts';
import { run } from './fixtures/run.ts';

vi.setConfig({ testTimeout: 60_000 });

function entriesOf(use: (console: SandboxConsole) => void) {
  const entries: ConsoleEntry[] = [];
  use(
    createConsole({
      write: (entry) => entries.push(entry) - 1,
      amend() {},
      clear: () => void (entries.length = 0),
    }),
  );
  return entries;
}

function expectAsNode(use: (console: any) => void) {
  let expected = '';
  use(new Console(new Writable({ write: (chunk, _, done) => ((expected += chunk), done()) })));
  const lines = entriesOf(use).map(
    ({ text, depth }) => `${text.replace(/^/gm, '  '.repeat(depth))}\n`,
  );
  expect(lines.join('')).toBe(expected);
}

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
