import { createConsole } from '../../inspect/console.ts';
import type { ConsoleSink } from '../../inspect/shared/entry.ts';
import type { Job } from '../shared/protocol.ts';
import { awaitJob, type Send } from './channel.ts';
import { watchLifecycle, type Lifecycle } from './lifecycle.ts';
import { pruneGlobals } from './prune-globals.ts';
import { defineMissingSymbols } from './symbols.ts';

/** Readies a worker that runs TypeScript while it is still the spare, and waits for its job. */
export function serveJob(perform: (job: Job, send: Send) => void): void {
  awaitJob((job, send) => {
    send({ type: 'started' });
    perform(job, send);
  });
  defineMissingSymbols();
  pruneGlobals();
}

/** Gives the snippet its console and its timers. */
export function prepareRun(sink: ConsoleSink, send: Send): Lifecycle {
  Object.assign(globalThis, { console: createConsole(sink) });
  return watchLifecycle(send);
}
