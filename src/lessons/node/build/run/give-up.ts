import { parentPort } from 'node:worker_threads';
import type { GaveUp } from './types.ts';

/** Characters. Far more than a page could show. */
export const OUTPUT_LIMIT = 100_000;
export const TOO_MUCH_OUTPUT = `printed more than ${OUTPUT_LIMIT} characters. Look for an endless loop.`;

/** Ends this worker thread. A throw would not do, because the program could catch it. */
export function giveUp(reason: string): never {
  parentPort?.postMessage({ gaveUp: reason } satisfies GaveUp);
  process.exit();
}
