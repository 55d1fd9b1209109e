import type { Compiled } from '../../../../compiler/shared/compile.ts';
import { MAX_ENTRIES } from '../../../../sandbox/shared/limits.ts';
import { packagesFor, runSnippet } from '../../../../typescript/node/run.ts';
import { DEADLINE_MS, threadScript } from '../../../../typescript/node/thread.ts';
import { cached, digest } from '../cache.ts';
import { OUTPUT_LIMIT, TOO_MUCH_OUTPUT } from './give-up.ts';
import { RunFailure, type Run } from './types.ts';
import { createQueue, tookTooLong } from './workers.ts';

const enqueue = createQueue();
let version: string | undefined;

/** `runUncached`, remembered from one build to the next. */
export async function runTypeScript(
  text: string,
  compiled: Compiled,
  deadlineMs?: number,
): Promise<Run> {
  version ??= digest([process.version, await threadScript('plain')]);
  const packages = await packagesFor(compiled.code);
  const imported = packages ? [packages.linker, ...Object.values(packages.entries)] : [];
  return cached([version, text, JSON.stringify(compiled), ...imported], () =>
    enqueue(() => runUncached(text, compiled, deadlineMs)),
  );
}

/** What the site would print. A run that had to be stopped is a `RunFailure`. */
export async function runUncached(
  text: string,
  compiled: Compiled,
  deadlineMs = DEADLINE_MS,
): Promise<Run> {
  const { transcript, ending } = await runSnippet(text, compiled, deadlineMs);
  const output = transcript.entries.map((entry) => entry.text).join('\n');
  if (output.length > OUTPUT_LIMIT) throw new RunFailure(TOO_MUCH_OUTPUT);
  switch (ending?.type) {
    case undefined:
      return { output };
    case 'uncaught':
      return { output, raised: ending.name };
    case 'blocked':
      throw new RunFailure(tookTooLong(deadlineMs));
    case 'stalled':
      throw new RunFailure('awaits a promise that never settles.');
    case 'flooded':
    case 'entry':
      throw new RunFailure(`printed more than ${MAX_ENTRIES} entries. Look for an endless loop.`);
    default:
      throw new RunFailure('crashed its thread.');
  }
}
