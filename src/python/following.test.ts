import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PythonRun } from './python-run.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback, 16));
  vi.stubGlobal('cancelAnimationFrame', (id) => clearTimeout(id));
});
afterEach(() => vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const UNPARSED = '  File "main.py", line 1\n    print(\n         ^\nSyntaxError: never closed';

function create() {
  const jobs = [];
  const start = ({ code }, listener, signal) => {
    const emit = (...events) => events.forEach((event) => signal.aborted || listener(event));
    jobs.push({ code, signal, emit });
  };
  const load = vi.fn(async () => start);
  const run = new PythonRun(load);
  return { run, jobs, load, view: () => run.view.get() };
}

async function afterOneRun() {
  const parts = create();
  await parts.run.run('first');
  const entry = { level: 'log', text: 'old', depth: 0, site: { line: 2, column: 1 } };
  parts.jobs.pop().emit({ type: 'started' }, { type: 'entry', entry }, { type: 'idle' });
  await pass(1000);
  return parts;
}

test('typing loads nothing unasked, nor after a download has failed', async () => {
  const { run, load } = create();
  run.follow('a', true);
  await pass(1000);
  expect(load).not.toHaveBeenCalled();
  load.mockRejectedValue(new Error('offline'));
  await run.run('a');
  run.follow('ab', true);
  await pass(1000);
  expect(load).toHaveBeenCalledOnce();
});

test('typing lets the first interpreter start, and then runs the last text', async () => {
  const { run, jobs } = create();
  await run.run('a');
  run.follow('ab', true);
  run.follow('abc', true);
  await pass(3000);
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([false]);
  jobs[0].emit({ type: 'started' });
  await pass(0);
  expect(jobs.map(({ code, signal }) => [code, signal.aborted])).toEqual([
    ['a', true],
    ['abc', false],
  ]);
});

test('a burst of keys runs its first and its last text, one at a time', async () => {
  const { run, jobs } = await afterOneRun();
  for (let key = 1; key <= 30; key++) {
    run.follow(String(key), true);
    await pass(100);
  }
  await pass(100);
  expect(jobs.map(({ code, signal }) => [code, signal.aborted])).toEqual([
    ['1', true],
    ['30', false],
  ]);
});

test('half-typed code keeps the last output, and its error waits for a pause', async () => {
  const { run, jobs, view } = await afterOneRun();
  const kept = { stale: true, entries: [{ text: 'old', line: 2 }] };
  run.follow('print(', true);
  await pass(300);
  jobs[0].emit({ type: 'started' }, { type: 'uncaught', text: UNPARSED });
  await pass(299);
  expect(view()).toMatchObject({ ...kept, state: 'running', notRunReasons: [] });
  await pass(1);
  expect(view()).toMatchObject({ ...kept, state: 'error', notRunReasons: [{ text: UNPARSED }] });
  run.markStale();
  expect(view()).toMatchObject({ ...kept, state: 'paused', notRunReasons: [] });
});

test('a SyntaxError that the program raises is its output', async () => {
  const { run, jobs, view } = await afterOneRun();
  run.follow('eval("(")', true);
  await pass(0);
  const text = `Traceback (most recent call last):\n${UNPARSED}`;
  jobs[0].emit({ type: 'started' }, { type: 'uncaught', text });
  expect(view()).toMatchObject({ state: 'error', stale: false, entries: [{ text }] });
});

test.each(['stop', 'clear'])('%s ends a run that waits for a pause', async (action) => {
  const { run, jobs } = await afterOneRun();
  run.follow('a', true);
  run.follow('ab', true);
  run[action]();
  await pass(1000);
  expect(jobs).toEqual([]);
});
