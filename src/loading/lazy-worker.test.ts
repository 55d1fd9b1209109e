import { expose } from 'comlink';
import { afterEach, expect, it, vi } from 'vitest';
import { createLazyWorker } from './lazy-worker.ts';

afterEach(() => vi.useRealTimers());

/** Workers made of message ports. The first `failures` of them do not load. */
function setUp(failures = 0) {
  const workers = [];
  const start = () => {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, { terminate: vi.fn(() => port1.close()) });
    expose({ echo: (text) => (text === 'hang' ? new Promise(() => {}) : text) }, port2);
    if (workers.push(worker) > failures) port2.postMessage('ready');
    else queueMicrotask(() => worker.onerror(new Event('error')));
    return worker;
  };
  const ask = createLazyWorker({ name: 'The echo', start, deadlineMs: 2000 });
  const echo = (text) => ask('echo', (api) => api.echo(text)).catch((error) => error.message);
  return { workers, echo };
}

it('starts one worker, on the first request', async () => {
  const { workers, echo } = setUp();
  expect(workers).toHaveLength(0);
  expect(await Promise.all([echo('a'), echo('b')])).toEqual(['a', 'b']);
  expect(workers).toHaveLength(1);
});

it('says when it cannot load, and starts afresh on the next request', async () => {
  const { echo } = setUp(1);
  expect(await echo('a')).toContain('The echo could not be loaded');
  expect(await echo('b')).toBe('b');
});

it('ends a hung worker, and answers the newest request from a new one', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { workers, echo } = setUp();
  await echo('start');
  await new Promise(setImmediate);
  const answers = Promise.all([echo('hang'), echo('hang'), echo('mended')]);
  await vi.advanceTimersByTimeAsync(2000);
  const stopped = 'The echo was stopped after 2 s on this code.';
  expect(await answers).toEqual([stopped, stopped, 'mended']);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
});
