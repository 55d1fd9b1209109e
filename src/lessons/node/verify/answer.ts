import { transform } from 'esbuild';
import { isRequired } from '../../../checks/shared/steps.ts';
import { runTypeCheck } from '../../../checks/shared/type-checks.ts';
import type { BuiltChecks, CheckOutcome, Step } from '../../../checks/shared/types.ts';
import { compile } from '../../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import type { TypeService } from '../../../typecheck/shared/types.ts';
import { runBehaviourChecks } from '../../../typescript/node/run.ts';
import { RunFailure, type Run } from '../build/run/types.ts';
import { runUncached } from '../build/run/typescript.ts';
import { listCompileErrors } from '../build/starter.ts';

export interface Attempt {
  output: string;
  /** Why the program did not end normally. */
  crash?: string;
  results: ({ name: string; step?: Step } & CheckOutcome)[];
}

type AnswerRun = Omit<Attempt, 'results'> & { outcomes: (CheckOutcome | undefined)[] };

const NOT_RUN: CheckOutcome = { result: 'fail', message: 'The program did not finish.' };

/** Runs an answer and every check on it. */
export async function attempt(
  service: TypeService,
  checks: BuiltChecks,
  text: string,
  deadlineMs?: number,
): Promise<Attempt> {
  const { outcomes, ...run } = await runAnswer(text, checks, deadlineMs);
  const results: Attempt['results'] = [];
  for (const [index, spec] of checks.specs.entries()) {
    const outcome =
      spec.kind === 'types'
        ? await runTypeCheck(service, { text, options: DEFAULT_OPTIONS }, spec)
        : (outcomes[index] ?? NOT_RUN);
    results.push({ name: spec.name, step: spec.step, ...outcome });
  }
  return { ...run, results };
}

export function failures({ results }: Attempt): string[] {
  return results.flatMap((each) => (each.result === 'fail' ? `${each.name}: ${each.message}` : []));
}

/** The failures that keep the lesson from being complete. */
export function requiredFailures(tried: Attempt): string[] {
  return failures({ ...tried, results: tried.results.filter(isRequired) });
}

export async function typeErrors(service: TypeService, text: string): Promise<string[]> {
  const problems = await service.problems({ text, options: DEFAULT_OPTIONS });
  return problems.map(({ range, message }) => `Line ${range.start.line}: ${message}`);
}

/** The output and the checks come from separate jobs, as on the page. */
async function runAnswer(
  text: string,
  checks: BuiltChecks,
  deadlineMs?: number,
): Promise<AnswerRun> {
  const compiled = await compile(transform, text, DEFAULT_OPTIONS);
  if (!compiled.ok) {
    return { output: '', crash: listCompileErrors(compiled.errors), outcomes: [] };
  }
  const [run, outcomes] = await Promise.all([
    runUncached(text, compiled, deadlineMs).then(splitOffCrash, (error: unknown) => {
      if (!(error instanceof RunFailure)) throw error;
      return { output: '', crash: `It ${error.message}` };
    }),
    runBehaviourChecks(compiled.code, checks, deadlineMs),
  ]);
  return { ...run, outcomes };
}

function splitOffCrash({ output, raised }: Run): Omit<Attempt, 'results'> {
  if (raised === undefined) return { output };
  const at = `\n${output}`.lastIndexOf('\nUncaught ');
  const crash = output.slice(at).replace(/^Uncaught (?:\(in promise\) )?/, 'It threw ');
  return { output: output.slice(0, at).trimEnd(), crash };
}
