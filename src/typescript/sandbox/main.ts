/** The TypeScript worker. It sets itself up while it is still the spare. */
import { loadChecks, runChecks } from '../../checks/sandbox/behaviour.ts';
import { withCallSites } from '../../inspect/call-site.ts';
import { createConsole } from '../../inspect/console.ts';
import type { ConsoleSink } from '../../inspect/shared/entry.ts';
import { installProxyRegistry } from '../../inspect/proxies.ts';
import type { Job } from '../../sandbox/shared/protocol.ts';
import { awaitJob, type Send } from '../../sandbox/sandbox/channel.ts';
import { evaluate } from '../../sandbox/sandbox/evaluate.ts';
import { watchLifecycle } from '../../sandbox/sandbox/lifecycle.ts';
import { pruneGlobals } from '../../sandbox/sandbox/prune-globals.ts';
import { clip, createSink } from '../../sandbox/sandbox/sink.ts';
import { defineMissingSymbols } from '../../sandbox/sandbox/symbols.ts';

const SILENT: ConsoleSink = { write: () => 0, amend: () => {}, clear: () => {} };

function perform(job: Job, send: Send): void {
  send({ type: 'started' });
  const checks = job.type === 'check' ? loadChecks(job.checks) : undefined;
  const sink = checks ? SILENT : withCallSites(createSink(send));
  Object.assign(globalThis, { console: createConsole(sink) });
  const lifecycle = watchLifecycle(send);
  const onExports = (exports: object): void => {
    lifecycle.evaluated();
    if (!checks) return;
    void runChecks(checks, exports, (index, outcome) => {
      const clipped =
        outcome.result === 'fail' ? { ...outcome, message: clip(outcome.message) } : outcome;
      send({ type: 'check', index, outcome: clipped });
    });
  };
  void evaluate(job.code, onExports, lifecycle.fail);
}

awaitJob(perform);
defineMissingSymbols();
installProxyRegistry();
pruneGlobals();
