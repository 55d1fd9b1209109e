import { expect, test } from 'vitest';
import { runChecks } from './behaviour.ts';
import type { BehaviourCheck } from '../shared/define.ts';

// The checks below stand for lessons, which each know their own exports.
type Run = BehaviourCheck<Record<string, () => unknown>>['run'];

async function judge(run: Run, exports: object = {}) {
  const said: string[] = [];
  await runChecks([{ name: 'check', run }], exports, (_, outcome) => {
    said.push(outcome.result === 'pass' ? 'pass' : outcome.message);
  });
  return said.join('|');
}

const raise = (thrown: unknown) => () => {
  throw thrown;
};
const thenable = () => new Proxy({}, { get: () => () => {} });

test.each<[string, Run]>([
  ['pass', (_, e) => e.equal('a', { b: [1] }, { b: [1] })],
  ["`a` should be `1`, but is `'1'`.", (_, e) => e.equal('a', '1', 1)],
  [
    '`a` should be `{}`, but is a different value that prints the same.',
    (_, e) => e.same('a', {}, {}),
  ],
  ['`f()` should throw, but gave `3`.', (_, e) => void e.throws('f()', () => 3)],
  ['`f()` should throw, but nothing was thrown.', (_, e) => void e.throws('f()', () => {})],
  [
    '`f()` should throw `RangeError`, but threw `TypeError: no`.',
    (_, e) => void e.throws('f()', raise(new TypeError('no')), RangeError),
  ],
  ['pass', (_, e) => e.same('m', e.throws('f()', raise(new TypeError('m')), Error).message, 'm')],
  ['Running this check threw `RangeError: big`.', raise(new RangeError('big'))],
  ['Running this check threw `undefined`.', raise(undefined)],
  ['Running this check threw `Error: late`.', async () => raise(new Error('late'))()],
  ['Inner.', (_, e) => void e.throws('f()', () => e.fail('Inner.'))],
  ['Caught.', (_, e) => void Promise.resolve(new Promise(() => e.fail('Caught.')).catch(() => {}))],
])('case %# gives: %s', async (message, run) => {
  expect(await judge(run)).toBe(message);
});

test('a missing export is named, even inside expect.throws', async () => {
  expect(await judge(({ lazy }) => void lazy)).toMatch(/^Export `lazy`/);
  expect(await judge((all, e) => void e.throws('f()', () => all.f?.()))).toMatch(/^Export `f`/);
});

test('an awaited proxy fails at the deadline, though the snippet replaced the timers', async () => {
  const { setTimeout } = globalThis;
  Reflect.set(globalThis, 'setTimeout', () => 0);
  const judging = judge(async () => void (await thenable()));
  globalThis.setTimeout = setTimeout;
  expect(await judging).toContain('never came');
});

test("a learner's `then` is never called by the engine", async () => {
  const exports = { then: raise(new Error('called')) };
  expect(await judge(() => thenable() as never, exports)).toBe('pass');
  expect(await judge(raise(thenable()))).toMatch(/^Running this check threw `/);
});

test('indexes count type checks, and a failure does not stop the rest', async () => {
  const results: [number, string][] = [];
  const checks = [
    { name: 'a', run: raise(1) },
    { name: 'b', uses: [], types: [] },
    { name: 'c', run() {} },
  ];
  await runChecks(checks, {}, (index, { result }) => results.push([index, result]));
  expect(results).toEqual([
    [0, 'fail'],
    [2, 'pass'],
  ]);
});

test('optional checks run last', async () => {
  const order: number[] = [];
  const checks = ['further', 1, 2].map((step) => ({ name: '', step, run() {} }));
  await runChecks(checks, {}, (index) => order.push(index));
  expect(order).toEqual([1, 2, 0]);
});
