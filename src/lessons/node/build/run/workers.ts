import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { BUILD_DIR } from '../cache.ts';
import { RunFailure, type GaveUp } from './types.ts';

export function tookTooLong(deadlineMs: number): string {
  const fix = 'Look for an endless loop, or a timer that is never cleared.';
  return `did not finish within ${deadlineMs / 1000} s. ${fix}`;
}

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
export function nextMessage<T extends object>(worker: Worker, deadlineMs: number): Promise<T> {
  // The first event decides: a busy process gets the message and the exit in the same tick.
  return new Promise((resolve, reject) => {
    function settle(message: T | GaveUp): void {
      clearTimeout(timer);
      worker.off('message', settle).off('error', onError).off('exit', onExit);
      if ('gaveUp' in message) reject(new RunFailure(message.gaveUp));
      else resolve(message);
    }
    const onError = (error: unknown): void => settle({ gaveUp: `crashed its thread: ${error}` });
    const onExit = (): void => settle({ gaveUp: 'ended its thread without a result.' });
    const timer = setTimeout(() => settle({ gaveUp: tookTooLong(deadlineMs) }), deadlineMs);
    worker.on('message', settle).on('error', onError).on('exit', onExit);
  });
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
