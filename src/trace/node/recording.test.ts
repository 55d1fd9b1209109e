import { describe, expect, test } from 'vitest';
import { MAX_STEPS } from '../shared/step.ts';
import { outline } from './outline.ts';
import { runInNode } from './run-in-node.ts';

const trace = (text: string, timeoutMs?: number) => runInNode(text, { traced: true, timeoutMs });

describe.each([
  ['stripped code', ''],
  ["esbuild's code", '\nenum Unused {}'],
])('ranges in %s', (_, ending) => {
  test.each([
    ['(o as any).a as number', ['(o as any).a']],
    ['o!.a!.b!', ['o!.a', 'o!.a!.b']],
    ['(<any>o)["a" satisfies string]', ['(<any>o)["a" satisfies string]']],
    ['o.m<number>(1 as 1)!', ['o.m<number>(1 as 1)']],
    ["'é😀', (o.n as number) += 1", ['(o.n as number) += 1', '(o.n as number) += 1']],
    [
      "delete o?.['z' + 1], delete o.z, ('a' as string) in o!",
      ['delete o.z', "('a' as string) in o!"],
    ],
    ['Reflect.get<object, "a">(o, "a",)', ['Reflect.get<object, "a">(o, "a",)']],
    ['o.m`x`, o?.a?.b', ['o.m`x`', 'o?.a', 'o?.a?.b']],
    [
      '((o.a)).b, (o.m)(1), delete (o.z as any)',
      ['o.a', '((o.a)).b', '(o.m)(1)', 'delete (o.z as any)'],
    ],
    ['o?.a!.b!, o /* . */ .n!++', ['o?.a', 'o?.a!.b', 'o /* . */ .n!++', 'o /* . */ .n!++']],
    ['o.n = <T,>(v: T): T => v as T', ['o.n = <T,>(v: T): T => v as T']],
    ["'z' in (<T,>(v: T) => v)", ["'z' in (<T,>(v: T) => v)"]],
    ["o.m('z' in o in o)", ["'z' in o", "'z' in o in o", "o.m('z' in o in o)"]],
    ["('z' as string) in (o ?? 'y' in o)", ["('z' as string) in (o ?? 'y' in o)"]],
    [
      'abstract class A<T> { abstract z: T; private static readonly s?: number = o.n! }',
      ['o', 'o.n'],
    ],
  ])('%s', async (line, expected) => {
    const { steps } = await trace(
      `const o = { a: { b: 1 }, n: 1, m<T>(v: T) {} };\r\n${line};${ending}`,
    );
    expect(steps.map(({ range }) => range.start.line)).toEqual(expected.map(() => 2));
    expect(
      steps.map(({ range }) => line.slice(range.start.column - 1, range.end.column - 1)),
    ).toEqual(expected);
  });
});

test('what the compiler adds is not a step', async () => {
  const { steps, output } = await trace(`
    enum Colour { Red, Blue }
    namespace Space { export const x = 1; }
    const keep = (value: any) => value;
    @keep class A { @keep m() {} @keep accessor n = 1; }
    { using held = { [Symbol.dispose]() {} }; }
    console.log(new A().n);`);
  expect(output).toEqual(['1']);
  expect(steps.map(({ key }) => key)).toEqual(['dispose', 'n', 'log']);
});

test('a chain shows each object as it was when the step began', async () => {
  const { steps } = await trace(`
    const target = { a: 1 };
    const handler = { has: () => true };
    const p = new Proxy(target, handler);
    p.a = 2; p.a;`);
  const [write, read] = steps.map(({ chain }) => chain);
  expect(write!.map(({ name }) => name)).toEqual(['p', 'target', 'Object.prototype']);
  expect(write![0]!.handler?.name).toBe('handler');
  expect(write![1]!.members).toEqual([{ key: 'a', kind: 'value', preview: '1' }]);
  expect(read![1]).toEqual({ ...write![1], members: [{ key: 'a', kind: 'value', preview: '2' }] });
});

test('each step knows the output of its time', async () => {
  const { steps, outputAt } = await trace(`
    const o = { get a() { console.log('in'); } };
    o.first; o.a; console.clear(); console.log('new'); o.last;`);
  const at = (key: string) => outputAt(steps.findIndex((step) => step.key === key));
  expect([at('first'), at('a'), at('last')]).toEqual([[], ['in'], ['new']]);
});

describe('limits', () => {
  test('recording stops and the run goes on', async () => {
    const run = await trace(
      `const o = { n: 0 }; for (let i = 0; i < 1e6; i++) o.n++; console.log(o.n);`,
    );
    expect(run.steps).toHaveLength(MAX_STEPS);
    expect(run).toMatchObject({ truncated: true, output: ['1000000'] });
  });

  test('exactly the limit is not truncation', async () => {
    const run = await trace(`const o = {}; for (let i = 0; i < ${MAX_STEPS}; i++) o.n;`);
    expect([run.steps.length, run.truncated]).toEqual([MAX_STEPS, false]);
  });

  test('routine steps leave room for the others', async () => {
    const run = await trace(
      `for (let i = 0; i < 9000; i++) Math.abs(i); const o = {}; console.log(o.a);`,
    );
    expect(run).toMatchObject({ truncated: false, thinned: true });
    expect(run.steps.slice(-2).map(({ key }) => key)).toEqual(['a', 'log']);
  });

  test('a full call stack leaves no gap among the steps', async () => {
    const { output, steps } = await trace(`
      const o = { n: 1 };
      function dive() { try { dive(); } catch { return o.n; } }
      dive(); console.log('surfaced');`);
    expect(output).toEqual(['surfaced']);
    expect(outline(steps)).toContain('read o.n (value on o) = 1');
  });

  test('steps survive an endless loop, and the one it is in has no result', async () => {
    const { steps } = await trace(
      `const o = { n: 1, get spin() { this.n; for (;;); } }; o.spin;`,
      3000,
    );
    expect(outline(steps)).toEqual(['read o.spin (accessor on o)', '  read o.n (value on o) = 1']);
  });
});
