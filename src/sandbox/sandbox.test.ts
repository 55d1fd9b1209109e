import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Sandbox } from './sandbox.ts';
import { BLOCK_LIMIT_MS } from './shared/limits.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(spares?) {
  const frames = [];
  const workers = [];
  const spawn = () => {
    const worker = {
      received: [],
      killed: false,
      port: { postMessage: (command) => worker.received.push(command) },
      kill: () => (worker.killed = true),
      say: (data) => worker.killed || worker.port.onmessage({ data }),
    };
    workers.push(worker);
    return worker;
  };
  const sandbox = new Sandbox(() => {
    frames.push({ gone: false, unansweredPings: 0, ping() {}, destroy: vi.fn(), spawn });
    return frames.at(-1);
  }, spares);
  const events = [];
  const controller = new AbortController();
  const start = () =>
    sandbox.start({ type: 'run', code: '' }, ({ type }) => events.push(type), controller.signal);
  return { sandbox, frames, workers, events, start, abort: () => controller.abort() };
}

test('a job takes the spare worker, and aborting ends it without an event', () => {
  const { sandbox, workers, events, start, abort } = setUp();
  sandbox.warm();
  start();
  workers[0].say({ type: 'started' });
  abort();
  vi.advanceTimersByTime(2 * BLOCK_LIMIT_MS);
  expect(events).toEqual(['started']);
  expect(workers.map(({ killed }) => killed)).toEqual([true, false]);
});

test('further spares start only after a job, and the oldest is used first', () => {
  const { sandbox, workers, start } = setUp(2);
  sandbox.warm();
  start();
  expect(workers).toHaveLength(1);
  workers[0].say({ type: 'idle' });
  vi.advanceTimersByTime(5000);
  start();
  expect(workers.map(({ received }) => received.length)).toEqual([1, 1, 0]);
});

test('the reserve of spares is refilled even while no job gets to finish', () => {
  const { workers, start, abort, sandbox } = setUp(2);
  start();
  abort();
  sandbox.start({ type: 'run', code: '' }, () => {}, new AbortController().signal);
  vi.advanceTimersByTime(50);
  expect(workers.map(({ received }) => received.length)).toEqual([1, 1, 0]);
});

test('a job that is aborted already never starts', () => {
  const { workers, start, abort } = setUp();
  abort();
  start();
  expect(workers).toEqual([]);
});

test('a worker may work for as long as it answers, and is ended once it blocks', () => {
  const { workers, events, start } = setUp();
  start();
  workers[0].say({ type: 'started' });
  for (let round = 0; round < 3; round++) {
    vi.advanceTimersByTime(BLOCK_LIMIT_MS);
    workers[0].say({ type: 'pong' });
  }
  expect(events).toEqual(['started']);
  vi.advanceTimersByTime(2 * BLOCK_LIMIT_MS);
  expect([events, workers[0].killed]).toEqual([['started', 'blocked'], true]);
});

test('a malformed message ends the job', () => {
  const { workers, events, start } = setUp();
  start();
  workers[0].say({ type: 'entry', entry: 7 });
  expect([events, workers[0].killed]).toEqual([['invalid'], true]);
});

test('a lost frame is a crash once the job has started', () => {
  const { frames, workers, events, start } = setUp();
  start();
  workers[0].say({ type: 'started' });
  frames[0].gone = true;
  vi.advanceTimersByTime(1000);
  expect(events).toEqual(['started', 'crashed']);
  expect(frames[0].destroy).toHaveBeenCalled();
});

test('a job that never started gets another frame, and still follows its signal', () => {
  const { frames, workers, events, start, abort } = setUp();
  start();
  frames[0].gone = true;
  vi.advanceTimersByTime(1000);
  expect([events, workers[1].received]).toEqual([[], [{ type: 'run', code: '' }]]);
  abort();
  expect(workers[1].killed).toBe(true);
});

test('a worker may take as long as it needs to start', () => {
  const { workers, events, start } = setUp();
  start();
  vi.advanceTimersByTime(10 * 60_000);
  workers[0].say({ type: 'started' });
  expect(events).toEqual(['started']);
});

test('frames that keep failing before the job starts are not blamed on the code', () => {
  const { frames, events, start } = setUp();
  start();
  while (events.length === 0) {
    frames.at(-1).gone = true;
    vi.advanceTimersToNextTimer();
  }
  expect(events).toEqual(['unstarted']);
});
