import { transform } from 'esbuild';
import { runTypeCheck } from '../../../checks/shared/type-checks.ts';
import type { BuiltChecks, CheckOutcome } from '../../../checks/shared/types.ts';
import { compile } from '../../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import type { TypeService } from '../../../typecheck/shared/types.ts';
import { RunFailure } from '../build/run/types.ts';
import { bundleWorker, DEADLINE_MS, nextMessage, startWorker } from '../build/run/workers.ts';
import type { AnswerJob, AnswerRun } from './answer-worker.ts';

export interface Attempt {
  output: string;
  /** Why the program did not end normally. */
  crash?: string;
  results: ({ name: string } & CheckOutcome)[];
}

const NOT_RUN: CheckOutcome = { result: 'fail', message: 'The program did not finish.' };

let workerScript: Promise<string> | undefined;

/** Runs an answer in a thread of its own, then every check on it. */
export async function attempt(
  service: TypeService,
  checks: BuiltChecks,
  text: string,
  deadlineMs = DEADLINE_MS,
): Promise<Attempt> {
  const { outcomes, ...run } = await runAnswer(text, checks.code, deadlineMs);
  const results: Attempt['results'] = [];
  for (const [index, spec] of checks.specs.entries()) {
    const outcome =
      spec.kind === 'types'
        ? await runTypeCheck(service, { text, options: DEFAULT_OPTIONS }, spec)
        : (outcomes[index] ?? NOT_RUN);
    results.push({ name: spec.name, ...outcome });
  }
  return { ...run, results };
}

export function failures({ results }: Attempt): string[] {
  return results.flatMap((each) => (each.result === 'fail' ? `${each.name}: ${each.message}` : []));
}

export async function typeErrors(service: TypeService, text: string): Promise<string[]> {
  const problems = await service.problems({ text, options: DEFAULT_OPTIONS });
  return problems.map(({ range, message }) => `Line ${range.start.line}: ${message}`);
}

async function runAnswer(text: string, checksCode: string, deadlineMs: number): Promise<AnswerRun> {
  const compiled = await compile(transform, text, DEFAULT_OPTIONS);
  if (!compiled.ok) {
    const errors = compiled.errors.map((error) => `Line ${error.position.line}: ${error.message}`);
    return { output: '', crash: errors.join('\n'), outcomes: [] };
  }
  const script = await (workerScript ??= bundleWorker('../../verify/answer-worker.ts'));
  const worker = startWorker(script, { code: compiled.code, checksCode } satisfies AnswerJob);
  try {
    return await nextMessage<AnswerRun>(worker, deadlineMs);
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    return { output: '', crash: `It ${error.message}`, outcomes: [] };
  } finally {
    await worker.terminate();
  }
}
