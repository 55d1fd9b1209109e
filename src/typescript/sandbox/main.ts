/** The TypeScript worker. It sets itself up while it is still the spare. */
import { loadChecks, runChecks } from '../../checks/sandbox/behaviour.ts';
import { withCallSites } from '../../inspect/call-site.ts';
import { createConsole } from '../../inspect/console.ts';
import { mayHoldIterators, trackIterators } from '../../inspect/iterators.ts';
import { installProxyRegistry } from '../../inspect/proxies.ts';
import type { Job } from '../../sandbox/shared/protocol.ts';
import type { Send } from '../../sandbox/sandbox/channel.ts';
import { evaluate } from '../../sandbox/sandbox/evaluate.ts';
import { prepareRun, serveJob } from '../../sandbox/sandbox/serve.ts';
import { clip, createSink, type Sink } from '../../sandbox/sandbox/sink.ts';

/** A spare that is taken sooner is serving fast typing, which has no processor time to lend. */
const WARM_UP_DELAY_MS = 100;

const ignore = (): void => {};
const SILENT: Sink = {
  write: () => 0,
  amend: ignore,
  append: ignore,
  discard: ignore,
  clear: ignore,
};

function perform(job: Job, send: Send): void {
  const checks = job.type === 'check' ? loadChecks(job.checks) : undefined;
  const sink = checks ? SILENT : withCallSites(createSink(send));
  if (!checks && mayHoldIterators(job.code)) trackIterators();
  const lifecycle = prepareRun(sink, send);
  const onExports = (exports: object): void => {
    lifecycle.evaluated();
    if (!checks) return;
    void runChecks(checks, exports, (index, outcome) => {
      const clipped =
        outcome.result === 'fail' ? { ...outcome, message: clip(outcome.message) } : outcome;
      send({ type: 'check', index, outcome: clipped });
    });
  };
  void evaluate(job.code, onExports, lifecycle.fail, job);
}

/** The engine compiles a function at its first call, which the spare can make while nobody waits. */
function warmUp(): void {
  createConsole(withCallSites(createSink(ignore))).log('', { items: [0, ''] });
  void evaluate('', ignore, ignore);
}

installProxyRegistry();
const warming = setTimeout(warmUp, WARM_UP_DELAY_MS);
serveJob((job, send) => {
  clearTimeout(warming);
  perform(job, send);
});
