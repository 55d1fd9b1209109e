import { parentPort, workerData } from 'node:worker_threads';
import { loadChecks, runChecks } from '../../../checks/sandbox/behaviour.ts';
import { describeThrown } from '../../../checks/sandbox/describe.ts';
import type { CheckOutcome } from '../../../checks/shared/types.ts';
import { imitateSandbox } from '../build/run/realm.ts';

export interface AnswerJob {
  code: string;
  checksCode: string;
}

export interface AnswerRun {
  output: string;
  /** Why the program did not end normally. */
  crash?: string;
  /** By position in the specs. Type checks, and checks that never ran, leave gaps. */
  outcomes: (CheckOutcome | undefined)[];
}

const { code, checksCode } = workerData as AnswerJob;
const lines = imitateSandbox();
let crash: string | undefined;

function recordCrash(thrown: unknown): void {
  crash ??= `It threw ${describeThrown(thrown)}.`;
}

process.on('uncaughtException', recordCrash);
process.on('unhandledRejection', recordCrash);

const checks = loadChecks(checksCode);
let exported: object | undefined;

async function checkAndReport(): Promise<void> {
  if (!exported) crash ??= 'It awaits a promise that never settles.';
  // Taken first, because what the checks make the answer print is not the program's output.
  const run: AnswerRun = { output: Object.values(lines).join('\n'), crash, outcomes: [] };
  if (exported) await runChecks(checks, exported, (at, outcome) => (run.outcomes[at] = outcome));
  parentPort?.postMessage(run);
  // The parent ends this thread. Ending first could overtake the message.
  parentPort?.ref();
}

function toUrl(source: string): string {
  return `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;
}

// The event loop has drained, so no timer is pending.
process.once('beforeExit', () => void checkAndReport());
// Importing the answer directly would call an export named `then`.
import(toUrl(`export * as answer from '${toUrl(code)}';`)).then((module: { answer: object }) => {
  exported = module.answer;
}, recordCrash);
