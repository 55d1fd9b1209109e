import { describe, expect, test } from 'vitest';
import { outline } from './outline.ts';
import { runInNode } from './run-in-node.ts';

async function trace(text: string) {
  return outline((await runInNode(text, { traced: true })).steps);
}

describe('resolution', () => {
  test('own, inherited, missing, created and hiding', async () => {
    const steps = await trace(`
      const base = { a: 1 };
      const o = Object.create(base);
      o.a; o.a = 2; o.a; o.b; o.b = 3; 'a' in o; delete o.a; delete o.a;`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "read o.a (value on base) = 1",
        "write o.a (hides base) = 2",
        "read o.a (value on o) = 2",
        "read o.b (missing) = undefined",
        "write o.b (created) = 3",
        "in o.a (value on o) = true",
        "delete o.a (value on o) = true",
        "delete o.a (missing) = true",
      ]
    `);
  });

  test.each(['{}', '{ get: (target, key) => target[key] }'])(
    '++ through the handler %s converts the value between its read and its write',
    async (handler) => {
      const steps = await trace(`
        const box = { size: 1, valueOf() { return this.size; } };
        const proxy = new Proxy({ n: box }, ${handler});
        proxy.n++;`);
      const outermost = steps.filter((step) => /^\w+ (proxy|box)\./.test(step));
      expect(outermost.map((step) => step.split(' (')[0])).toEqual([
        'read proxy.n',
        'read box.size',
        'write proxy.n',
      ]);
    },
  );

  test('accessors, with compound assignment as a read and a write', async () => {
    const steps = await trace(`
      const o = { n: 1, get x() { return this.n; }, set x(v) { this.n = v; }, set only(v) {} };
      o.x += 2; o.x++; --o.n; o.x ??= 9; o.only;`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "read o.x (accessor on o) = 1",
        "  read o.n (value on o) = 1",
        "write o.x (accessor on o) = 3",
        "  write o.n (value on o) = 3",
        "read o.x (accessor on o) = 3",
        "  read o.n (value on o) = 3",
        "write o.x (accessor on o) = 4",
        "  write o.n (value on o) = 4",
        "read o.n (value on o) = 4",
        "write o.n (value on o) = 3",
        "read o.x (accessor on o) = 3",
        "  read o.n (value on o) = 3",
        "read o.only (idle accessor on o) = undefined",
      ]
    `);
  });

  test('methods, super and private members', async () => {
    const steps = await trace(`
      class A { hi() { return 'a'; } }
      class B extends A {
        #n = 1;
        get #twice() { return this.#n * 2; }
        hi() { this.#n++; return super.hi() + this.#twice + (#n in this); }
      }
      class C extends B {}
      new C().hi();`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "call C #1.hi (value on B.prototype) = 'a4true'",
        "  read C #1.#n (value on C #1) = 1",
        "  write C #1.#n (value on C #1) = 2",
        "  call C #1.hi via super (value on A.prototype) = 'a'",
        "  read C #1.#twice (accessor on C #1) = 4",
        "    read C #1.#n (value on C #1) = 2",
        "  in C #1.#n (value on C #1) = true",
      ]
    `);
  });

  test('traps that forward, that do not, and that are absent', async () => {
    const steps = await trace(`
      const target = { a: 1 };
      const p = new Proxy(target, {
        get: (t, k, r) => (k === 'b' ? t.a : Reflect.get(t, k, r)),
        set(t, k, v) { t[k] = v; return true; },
      });
      const heir = Object.create(p);
      p.a; p.b; p.a = 2; 'a' in p; heir.a;`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "read p.a (get trap, forwarded) = 1",
        "  read target.a via Reflect.get (value on target) = 1",
        "read p.b (get trap) = 1",
        "  read target.a (value on target) = 1",
        "write p.a (set trap, forwarded) = 2",
        "  write target.a (value on target) = 2",
        "in p.a (value on target) = true",
        "read heir.a (get trap, forwarded) = 2",
        "  read target.a via Reflect.get (value on target) = 2",
      ]
    `);
  });

  test('a write that a trap keeps back is not said to reach the value', async () => {
    const steps = await trace(`
      const t = { n: 0 }, locked = new Proxy(t, { set() { return true; } });
      const sealed = new Proxy(t, { defineProperty: () => true });
      locked.n++; sealed.n = 1; sealed.more = 1;`);
    expect(steps).toEqual([
      'read locked.n (value on t) = 0',
      'write locked.n (set trap) = 1',
      'write sealed.n () = 1',
      '  trap sealed.n (defineProperty trap) = true',
      'write sealed.more () = 1',
      '  trap sealed.more (defineProperty trap) = true',
    ]);
  });

  test('a trap that is not a function keeps the getter from running', async () => {
    const [step] = await trace(`const p = new Proxy({ get n() {} }, { get: 5 }); p.n;`);
    expect(step).toMatch(/^read p\.n \(\) threw TypeError/);
  });

  test('a write follows the conversion of its operand, and the read of its source', async () => {
    const steps = await trace(`
      const cost = { k: 1, valueOf() { return this.k; } }, o = { n: cost };
      const s = { get x() { return 1; }, get y() { return 2; } };
      let y; o.n++; ({ x: o.x, y } = s);`);
    expect(steps.map((step) => step.replace(/ \(.*/, ''))).toEqual([
      'read o.n',
      'read cost.k',
      'write o.n',
      'read s.x via destructuring',
      'write o.x',
      'read s.y via destructuring',
    ]);
  });

  test('reflection, however the function is reached', async () => {
    const steps = await trace(`
      const o = {}, { set } = Reflect, name = 'has';
      set(o, 'a', 1); Reflect[name](o, 'a'); Reflect.get.call(null, o, 'a'); Reflect.ownKeys(...[o]);
      Object.defineProperties(o, { b: { value: 2 }, c: { get() {}, set(v) {} } });
      Reflect.set(o, 'b', 5);`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "write o.a via Reflect.set (created) = 1",
        "in o.a via Reflect.has (value on o) = true",
        "read o.a via Reflect.get (value on o) = 1",
        "reflect o via Reflect.ownKeys () = [ 'a' ]",
        "define o.b via Object.defineProperties (created) = 2",
        "define o.c via Object.defineProperties (created) = a getter and a setter",
        "write o.b via Reflect.set (value on o) = 5",
      ]
    `);
  });

  test('an optional chain records only the links that run', async () => {
    const steps = await trace(
      `const o = { a: { m: () => 1 } }; o?.a.m(); o.none?.b.c; o.none?.();`,
    );
    expect(steps).toMatchInlineSnapshot(`
      [
        "read o.a (value on o) = { m: [Function: m] }",
        "call o?.a.m (value on o?.a) = 1",
        "read o.none (missing) = undefined",
        "call o.none (missing) = undefined",
      ]
    `);
  });

  test('built-ins are routine until the snippet patches them', async () => {
    const steps = await trace(`
      const list = [1];
      list.push(Math.abs(list[0]) + list.length + 'ab'.length); console.log('a'.trim());
      Array.prototype.at = () => 0; list.at(0); ({}).toString();`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "write Array.prototype.at (value on Array.prototype) = [Function (anonymous)]",
        "call list.at (value on Array.prototype) = 0",
        "call Object #1.toString (value on Object.prototype) = '[object Object]'",
      ]
    `);
  });
});

describe('what the language does unasked', () => {
  test('traps', async () => {
    const steps = await trace(`
      const p = new Proxy({ a: 1 }, { get: Reflect.get, ownKeys: () => ['a'] });
      ({ ...p }); const { a } = p; await p; Object.keys(p);
      const list = new Proxy([], { get: Reflect.get });
      for (const item of list);
      const f = new Proxy(function f() {}, { apply: (t) => t() });
      f();`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "trap p via spread (ownKeys trap) = [ 'a' ]",
        "trap p.a via spread (get trap, forwarded) = 1",
        "trap p.a via destructuring (get trap, forwarded) = 1",
        "trap p.then via await (get trap, forwarded) = undefined",
        "trap p via Object.keys (ownKeys trap) = [ 'a' ]",
        "trap list.Symbol(Symbol.iterator) via for…of (get trap, forwarded) = [Function: values]",
        "trap list.length via for…of (get trap, forwarded) = 0",
        "trap f via f (apply trap, forwarded) = undefined",
      ]
    `);
  });

  test('getters and patterns', async () => {
    const steps = await trace(`
      const o = { plain: 0 };
      for (const key of ['a', 'b']) Object.defineProperty(o, key, { enumerable: true, get: () => 1 });
      ({ ...o }); const { plain, b } = o; JSON.stringify(o); [o.plain, o.more] = [5, 6];`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "define o.a via Object.defineProperty (created) = a getter",
        "define o.b via Object.defineProperty (created) = a getter",
        "read o.a via spread (accessor on o) = 1",
        "read o.b via spread (accessor on o) = 1",
        "read o.plain via destructuring (value on o) = 0",
        "read o.b via destructuring (accessor on o) = 1",
        "read o.a via JSON.stringify (accessor on o) = 1",
        "read o.b via JSON.stringify (accessor on o) = 1",
        "write o.plain (value on o) = 5",
        "write o.more (created) = 6",
      ]
    `);
  });
});

describe('nesting', () => {
  test('arguments are not inside their call, and a throw ends what it cuts short', async () => {
    const steps = await trace(`
      const o = { n: 1, m(n) { return this.bad; }, get bad() { throw new RangeError('no'); } };
      try { o.m(o.n); } catch {}
      o.n; o.none.x;`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "read o.n (value on o) = 1",
        "call o.m (value on o) threw RangeError: no",
        "  read o.bad (accessor on o) threw RangeError: no",
        "read o.n (value on o) = 1",
        "read o.none (missing) = undefined",
        "read undefined.x () threw TypeError: Cannot read properties of undefined (reading 'x')",
      ]
    `);
  });

  test('a suspended function leaves its caller, and rejoins whoever resumes it', async () => {
    const steps = await trace(`
      const o = {
        async wait() { this.before; this.sum = await 1; this.after; },
        *walk() { this.got = yield; },
      };
      const done = o.wait(); o.between; await done;
      const walker = o.walk(); walker.next();
      const driver = { drive: () => void walker.next(2) };
      driver.drive(); o.last;`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "call o.wait (value on o) = Promise",
        "  read o.before (missing) = undefined",
        "read o.between (missing) = undefined",
        "write o.sum (created) = 1",
        "read o.after (missing) = undefined",
        "call o.walk (value on o) = {}",
        "call driver.drive (value on driver) = undefined",
        "  write o.got (created) = 2",
        "read o.last (missing) = undefined",
      ]
    `);
  });
});

describe('bindings', () => {
  const loop = (head: string) =>
    `const fs = []; for (${head}) fs.push(() => i); fs.forEach((f) => f());`;

  test.each([
    [
      'var i of [1, 2]',
      ['variable i (var 1, closures 2) = 2', 'variable i (var 1, closures 2) = 2'],
      1,
    ],
    [
      'const i of [1, 2]',
      ['variable i (const 1, closures 1) = 1', 'variable i (const 2, closures 1) = 2'],
      2,
    ],
    [
      'let i = 1; i < 3; i++',
      ['variable i (let 1, closures 1) = 1', 'variable i (let 2, closures 1) = 2'],
      2,
    ],
  ])('for (%s)', async (head, expected, bindings) => {
    const { steps } = await runInNode(loop(head), { traced: true });
    expect(outline(steps)).toEqual(expected);
    expect(new Set(steps.flatMap(({ binding }) => binding?.id ?? [])).size).toBe(bindings);
  });

  test('each call makes its own, under the name that the learner gave it', async () => {
    const steps = await trace(`
      const n = 0;
      function counter() { let n = 0; return { up: () => ++n, peek() { return { n }; } }; }
      const a = counter(), b = counter();
      a.up(); a.peek(); b.up();`);
    expect(steps).toMatchInlineSnapshot(`
      [
        "call a.up (value on a) = 1",
        "  variable n (let 1, closures 2) = 0",
        "call a.peek (value on a) = { n: 1 }",
        "  variable n (let 1, closures 2) = 1",
        "call b.up (value on b) = 1",
        "  variable n (let 2, closures 2) = 0",
      ]
    `);
  });
});
