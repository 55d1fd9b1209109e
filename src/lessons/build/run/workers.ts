import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { BUILD_DIR } from '../cache.ts';
import { RunFailure, type GaveUp } from './types.ts';

export const DEADLINE_MS = 20_000;

/** A worker thread cannot load TypeScript, so it is given a bundle. */
export async function bundleWorker(file: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: join(BUILD_DIR, 'run'),
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    logLevel: 'silent',
  });
  return outputFiles.map((output) => output.text).join('');
}

export function startWorker(script: string, workerData: unknown): Worker {
  // The parent's loaders and flags are not inherited, so every caller gets the same output.
  return new Worker(script, { eval: true, workerData, execArgv: [] });
}

/** The worker's next message. The caller ends the worker if this fails. */
export async function nextMessage<T extends object>(
  worker: Worker,
  deadlineMs: number,
): Promise<T> {
  const waiting = new AbortController();
  const onExit = (): void => waiting.abort(new RunFailure('ended its thread without a result.'));
  const timer = setTimeout(() => {
    const fix = 'Look for an endless loop, or a timer that is never cleared.';
    waiting.abort(new RunFailure(`did not finish within ${deadlineMs / 1000} s. ${fix}`));
  }, deadlineMs);
  worker.once('exit', onExit);
  try {
    const [message] = (await once(worker, 'message', { signal: waiting.signal })) as [T | GaveUp];
    if ('gaveUp' in message) waiting.abort(new RunFailure(message.gaveUp));
    waiting.signal.throwIfAborted();
    return message as T;
  } catch (error) {
    if (waiting.signal.aborted) throw waiting.signal.reason;
    throw new RunFailure(`crashed its thread: ${String(error)}`, { cause: error });
  } finally {
    clearTimeout(timer);
    worker.off('exit', onExit);
  }
}

/** Runs jobs one at a time, so that no deadline counts time spent on another file. */
export function createQueue(): <T>(job: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    const result = last.then(job);
    last = result.catch(() => undefined);
    return result;
  };
}
