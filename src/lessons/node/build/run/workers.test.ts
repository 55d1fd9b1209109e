import { EventEmitter } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { nextMessage, startWorker } from './workers.ts';

test('a result counts even when the exit arrives in the same tick', async () => {
  const worker = new EventEmitter() as Worker;
  const result = nextMessage(worker, 60_000);
  worker.emit('message', { output: '1' });
  worker.emit('exit', 0);
  expect(await result).toEqual({ output: '1' });
});

test.each([
  ['process.exit()', 'without a result'],
  ['throw new Error("no")', 'crashed its thread: Error: no'],
])('a worker that ends early is reported: %s', async (script, message) => {
  await expect(nextMessage(startWorker(script, null), 60_000)).rejects.toThrow(message);
});
