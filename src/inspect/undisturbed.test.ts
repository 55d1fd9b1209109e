import { describe, expect, it } from 'vitest';
import { run } from './fixtures/run.ts';
import { RUINED, TOUCHY } from './fixtures/snippets.ts';

describe('logging', () => {
  it('fires no trap and calls no getter', async () => {
    const { texts, unhandled } = await run(TOUCHY);
    expect(unhandled).toEqual([]);
    expect(texts.at(-1)).toBe('hits ');
    expect(texts.filter((text) => text.includes('Inspection threw'))).toEqual([]);
  }, 60_000);

  it('prints the same after the built-ins are ruined', async () => {
    const { entries, texts, unhandled } = await run(RUINED);
    expect(unhandled).toEqual([]);
    expect(texts.at(-1)).toBe('hits 0');
    const half = (entries.length - 1) / 2;
    expect(texts.slice(half, -1)).toEqual(
      texts.slice(0, half).map((text) => text.replace('default: 1', 'default: 2')),
    );
    expect(entries[half]!.snapshot).toEqual(entries[0]!.snapshot);
  });

  it('works after the built-ins are frozen', async () => {
    const { texts } = await run(`
      for (const type of [Object, Array, Function, Map, Error, Promise]) Object.freeze(Object.freeze(type).prototype);
      console.log(Object.freeze({ toString: [1], constructor: Object.freeze(Promise.resolve(2)) }));`);
    expect(texts).toEqual(['{ toString: [ 1 ], constructor: Promise { 2 } }']);
  });

  it('leaves an error with getters as it was, and keeps its frames', async () => {
    const { texts } = await run(`
      class Odd extends Error { get name() { throw 1; } }
      const error = new Odd('m');
      console.log(error);
      console.log(Reflect.ownKeys(error));`);
    expect(texts).toEqual([expect.stringMatching(/^Odd: m\n {4}at /), "[ 'stack', 'message' ]"]);
  });
});

describe('proxies', () => {
  it('are marked', async () => {
    const { texts } = await run(`
      const { proxy, revoke } = Proxy.revocable([1], {});
      console.log(new Proxy({ a: 1 }, {}), new Proxy(proxy, {}));
      revoke();
      console.log(proxy);`);
    expect(texts).toEqual(['Proxy({ a: 1 }) Proxy(Proxy([ 1 ]))', '<Revoked Proxy>']);
  });

  it('print under any number of layers', async () => {
    const { texts } = await run(
      `let p = {}; for (let i = 0; i < 2e4; i++) p = new Proxy(p, {}); console.log(p);`,
    );
    expect(texts).toEqual([`${'Proxy('.repeat(2e4)}{}${')'.repeat(2e4)}`]);
  });

  it('come from a constructor that looks untouched', async () => {
    const { texts } = await run(`
      console.log(Proxy, Proxy.length, Reflect.ownKeys(Proxy), Proxy.revocable({}, {}));
      try { Proxy({}, {}); } catch (error) { console.log(error.name); }`);
    expect(texts).toEqual([
      "[Function: Proxy] 2 [ 'length', 'name', 'revocable' ] { proxy: Proxy({}), revoke: [Function (anonymous)] }",
      'TypeError',
    ]);
  });
});

describe('promises', () => {
  it('show the state they had when logged, beside values as they were', async () => {
    const { texts } = await run(`
      let settle;
      const box = { n: 1, now: Promise.resolve([Promise.resolve(2)]), later: new Promise((resolve) => (settle = resolve)) };
      console.log(box.now, box.later, [box.n]);
      console.log(box);
      settle(1);
      box.n = 2;`);
    expect(texts[0]).toBe('Promise { [ Promise { 2 } ] } Promise { <pending> } [ 1 ]');
    expect(texts[1]).toBe('{ n: 1, now: Promise { [ [Promise] ] }, later: Promise { <pending> } }');
  });

  it.each([
    ['nobody handles it', '', '', ['no']],
    ['caught before', 'p.catch(() => {});', '', []],
    ['caught after', '', 'p.catch(() => {});', []],
    ['awaited before', 'try { await p; } catch {}', '', []],
    [
      'awaited a little later',
      '',
      'await null; await null; await null; try { await p; } catch {}',
      [],
    ],
    ['passed to allSettled', '', 'Promise.allSettled([p]);', []],
    ['returned to a caller that catches', '', '(async () => p)().catch(() => {});', []],
    ['chained without a catch', '', 'p.then(() => {});', ['no']],
  ])('report a rejection as if unlogged: %s', async (_, before, after, expected) => {
    const { texts, unhandled } = await run(
      `const p = Promise.reject('no'); ${before} console.log(p); console.log(p); ${after}`,
    );
    expect(texts[0]).toBe("Promise { <rejected> 'no' }");
    expect(unhandled).toEqual(expected);
  });

  it('report a rejection that comes after the log', async () => {
    const { texts, unhandled } = await run(
      `console.log(new Promise((_, reject) => setTimeout(reject, 1, 'late')));`,
    );
    expect([texts, unhandled]).toEqual([['Promise { <pending> }'], ['late']]);
  });

  it('run no species, patched then or subclass constructor', async () => {
    const { texts } = await run(`
      let hits = 0;
      class Task extends Promise { constructor(run) { super(run); hits++; } }
      const task = Task.resolve(1);
      hits = 0;
      Object.defineProperty(Promise, Symbol.species, { get() { hits++; } });
      Promise.prototype.then = () => hits++;
      console.log(Promise.resolve(1), task);
      await null; await null; await null;
      console.log(hits);`);
    expect(texts).toEqual(['Promise { 1 } Task [Promise] { <unknown> }', '0']);
  });
});
