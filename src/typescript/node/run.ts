/** Runs TypeScript in Node as the page does: the same workers, read by the same code. */
import { failureFor } from '../../checks/shared/failure.ts';
import type { BuiltChecks, CheckOutcome } from '../../checks/shared/types.ts';
import type { Compiled } from '../../compiler/shared/compile.ts';
import { createLocator, type Locator } from '../../compiler/shared/source-map.ts';
import { mapStacks } from '../../compiler/shared/stack.ts';
import { loadPackages } from '../../packages/node/built.ts';
import { packagesToLoad } from '../../packages/shared/imported.ts';
import type { JobPackages } from '../../packages/shared/modules.ts';
import { explainUncaught } from '../../run/shared/explain.ts';
import { Transcript } from '../../run/shared/transcript.ts';
import type { SandboxEvent } from '../../sandbox/shared/protocol.ts';
import { runJob } from './thread.ts';

export interface SnippetRun {
  transcript: Transcript;
  /** The event that cut the run short, if one did. The transcript's last entry tells of it. */
  ending?: SandboxEvent;
}

/** Frames of Node's module loader and timers, which a browser does not have. */
const NODE_FRAME = /\n\s+at (?:.*\()?(?:async )?node:[^\s)]*\)?/g;

/** Puts printed text into the terms of `source`, as the page does. */
export function rewritePrinted(printed: string, source: string, locate: Locator): string {
  return explainUncaught(mapStacks(printed.replace(NODE_FRAME, ''), locate), source);
}

/** What a job needs for the imports of compiled code. */
export async function packagesFor(code: string): Promise<JobPackages | undefined> {
  const specifiers = packagesToLoad(code);
  return specifiers && loadPackages(specifiers);
}

export async function runSnippet(
  source: string,
  { code, mappings, script }: Compiled,
  deadlineMs?: number,
): Promise<SnippetRun> {
  const locate = createLocator(mappings);
  const rewrite = (printed: string): string => rewritePrinted(printed, source, locate);
  const run: SnippetRun = { transcript: new Transcript({ rewrite, locate }) };
  await runJob(
    { type: 'run', code, script, packages: await packagesFor(code) },
    (event) => {
      run.transcript.accept(event);
      if (!run.transcript.closed) return 'more';
      run.ending = event;
      return 'enough';
    },
    deadlineMs,
  );
  return run;
}

/** The outcomes by position in the specs. Type checks leave gaps. */
export async function runBehaviourChecks(
  code: string,
  checks: BuiltChecks,
  deadlineMs?: number,
  until: 'first failure' | 'last check' = 'last check',
): Promise<(CheckOutcome | undefined)[]> {
  const outcomes: (CheckOutcome | undefined)[] = [];
  const pending = new Set(checks.specs.flatMap(({ kind }, at) => (kind === 'types' ? [] : at)));
  if (pending.size === 0) return outcomes;
  await runJob(
    { type: 'check', code, checks: checks.code, packages: await packagesFor(code) },
    (event) => {
      const message = failureFor(event);
      if (message) for (const at of pending) outcomes[at] = { result: 'fail', message };
      if (event.type === 'check' && pending.delete(event.index)) {
        outcomes[event.index] = event.outcome;
        if (until === 'first failure' && event.outcome.result === 'fail') return 'enough';
      }
      return message || pending.size === 0 ? 'enough' : 'more';
    },
    deadlineMs,
  );
  return outcomes;
}
