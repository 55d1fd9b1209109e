/** The sandbox worker of a traced run. */
import { createConsole } from '../../inspect/console.ts';
import type { Job } from '../../sandbox/shared/protocol.ts';
import { awaitJob, type Send } from '../../sandbox/sandbox/channel.ts';
import { evaluate } from '../../sandbox/sandbox/evaluate.ts';
import { watchLifecycle } from '../../sandbox/sandbox/lifecycle.ts';
import { pruneGlobals } from '../../sandbox/sandbox/prune-globals.ts';
import { createSink } from '../../sandbox/sandbox/sink.ts';
import { defineMissingSymbols } from '../../sandbox/sandbox/symbols.ts';
import type { Program } from '../shared/program.ts';
import { installTracer } from './install.ts';

function perform(job: Job, send: Send): void {
  if (job.type !== 'trace') return;
  send({ type: 'started' });
  Object.assign(globalThis, { console: createConsole(createSink(send)) });
  const lifecycle = watchLifecycle(send);
  const program = { ...(job.tables as Omit<Program, 'code'>), code: job.code };
  const uncaught = installTracer(program, (message) => send({ type: 'trace', message }));
  void evaluate(job.code, lifecycle.evaluated, (thrown) => lifecycle.fail(uncaught(thrown)));
}

awaitJob(perform);
defineMissingSymbols();
pruneGlobals();
