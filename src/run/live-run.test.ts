import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LatestWork } from '../state/cancellation.ts';
import { LiveRun } from './live-run.ts';
import { Runner } from './runner.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback, 16));
  vi.stubGlobal('cancelAnimationFrame', (id) => clearTimeout(id));
});
afterEach(() => vi.useRealTimers());

const BROKEN = { ok: false, errors: [{ message: 'bad', position: { line: 1, column: 2 } }] };

function setUp() {
  const jobs = [];
  const compiles = [];
  const runner = new Runner((job, emit) => {
    jobs.push({ job, emit });
  });
  const compiler = {
    compileAtOnce() {},
    compile: () => new Promise((done) => compiles.push(done)),
  };
  const live = new LiveRun(compiler, runner);
  const work = new LatestWork();
  const type = (text) => live.run({ snippet: { text }, typing: true, signal: work.start() });
  const print = (text) =>
    jobs.at(-1).emit({ type: 'entry', entry: { level: 'log', text, depth: 0 } });
  return { jobs, compiles, runner, type, print };
}

test('a compile that finishes after a newer edit is never run', async () => {
  const { jobs, compiles, type } = setUp();
  const runs = [type('old'), type('new')];
  compiles[1]({ ok: true, code: 'new', mappings: '' });
  compiles[0]({ ok: true, code: 'old', mappings: '' });
  await Promise.all(runs);
  expect(jobs.map(({ job }) => job.code)).toEqual(['new']);
});

test('a syntax error shows after a pause, and never if typing goes on', async () => {
  const { compiles, runner, type } = setUp();
  for (let keystroke = 0; keystroke < 5; keystroke++) {
    void type('for (');
    compiles.at(-1)(BROKEN);
    await vi.advanceTimersByTimeAsync(300);
    expect(runner.view.get().notRunReasons).toEqual([]);
  }
  await vi.advanceTimersByTimeAsync(400);
  expect(runner.view.get()).toMatchObject({
    state: 'error',
    notRunReasons: [{ text: 'bad\n    at main.ts:1:2' }],
  });
});

test('the page holds the output limit by itself, and reveals a flood a frame at a time', async () => {
  const { compiles, runner, type, print } = setUp();
  const run = type('flood');
  compiles[0]({ ok: true, code: '', mappings: '' });
  await run;
  for (let count = 0; count < 12_000; count++) print('x');
  expect(runner.view.get().entries.length).toBeLessThan(1000);
  await vi.runAllTimersAsync();
  expect(runner.view.get().state).toBe('stopped');
  expect(runner.view.get().entries).toHaveLength(10_001);
});
