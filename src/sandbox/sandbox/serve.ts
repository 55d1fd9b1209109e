import { createConsole } from '../../inspect/console.ts';
import type { Job } from '../shared/protocol.ts';
import { awaitJob, type Send } from './channel.ts';
import { watchLifecycle, type Lifecycle } from './lifecycle.ts';
import { defineProcess } from './process.ts';
import type { Sink } from './sink.ts';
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

/** Gives the snippet its console, its `process` and its timers. */
export function prepareRun(sink: Sink, send: Send): Lifecycle {
  Object.assign(globalThis, { console: createConsole(defineProcess(sink)) });
  return watchLifecycle(send);
}
