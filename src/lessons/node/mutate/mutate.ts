import { join } from 'node:path';
import { buildChecks } from '../../../checks/node/build.ts';
import type { TypeService } from '../../../typecheck/shared/types.ts';
import { faultIn, LessonError } from '../build/errors.ts';
import { readText } from '../build/files.ts';
import type { LessonFolder } from '../build/folders.ts';
import { isSameChange, readExcuses } from './excuses.ts';
import { Judge } from './judge.ts';
import { makeMutants, type Change, type Mutant } from './mutants.ts';
import { withoutDemonstration } from './program.ts';

export interface Findings {
  killed: number;
  /** Survivors that `mutants.yaml` lists. */
  excused: number;
  survivors: Mutant[];
  /** Entries of `mutants.yaml` that match no survivor. */
  stale: Change[];
}

export async function mutateLesson(service: TypeService, folder: LessonFolder): Promise<Findings> {
  const excuses = readExcuses(join(folder.path, 'mutants.yaml'));
  const checks = await buildChecks(join(folder.path, 'checks.ts')).catch((cause: Error) => {
    throw new LessonError(cause.message, { cause });
  });
  const judge = new Judge(service, checks);
  const path = join(folder.path, 'solution.ts');
  const mutants = await makeMutants(await passingProgram(judge, path)).catch((cause: Error) => {
    throw faultIn(path, `Stryker cannot mutate this file: ${cause.message}`);
  });

  let killed = 0;
  const alive: Mutant[] = [];
  for (const mutant of mutants) {
    const verdict = await judge.judge(mutant.text);
    if (verdict === 'killed') killed++;
    if (verdict === 'survived') alive.push(mutant);
  }
  const survivors = alive.filter((each) => !excuses.some((entry) => isSameChange(entry, each)));
  const stale = excuses.filter((entry) => !alive.some((each) => isSameChange(entry, each)));
  return { killed, excused: alive.length - survivors.length, survivors, stale };
}

/** The least of the solution that passes every check. Without one, every mutant would seem killed. */
async function passingProgram(judge: Judge, path: string): Promise<string> {
  let firstFailure: string | undefined;
  for (const program of withoutDemonstration(readText(path, 'the solution'))) {
    const failure = await judge.calibrate(program);
    if (failure === undefined) return program;
    firstFailure ??= failure;
  }
  throw faultIn(
    path,
    `Unmutated, and without its demonstration, it must pass every check. It gets: ${firstFailure}`,
  );
}
