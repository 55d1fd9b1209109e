import type { TypeService } from '../../../typecheck/shared/types.ts';
import { loadLesson, readExamples, readMistakes, type LessonFolder } from '../build/course.ts';
import { attempt, failures, typeErrors, type Attempt } from './answer.ts';
import { checksTypeErrors } from './checks-file.ts';
import { countWords } from './page-text.ts';

export interface Verdict {
  words: number;
  starter: Attempt;
  /** Allowed, because a type error can be the problem that a starter shows. */
  starterTypeErrors: string[];
  solution: Attempt;
  /** Each names its file. None means that the lesson is sound. */
  faults: string[];
}

export async function verifyLesson(service: TypeService, folder: LessonFolder): Promise<Verdict> {
  const lesson = await loadLesson(folder);
  const faults: string[] = [];
  function blame(file: string, problems: (string | undefined)[]): void {
    for (const problem of problems) if (problem) faults.push(`${file}: ${problem}`);
  }

  const starter = await attempt(service, lesson.checks, lesson.starter.text);
  const starterTypeErrors = await typeErrors(service, lesson.starter.text);
  blame('starter.ts', [starter.crash]);
  if (failures(starter).length === 0) blame('starter.ts', ['It passes every check.']);

  const solution = await attempt(service, lesson.checks, lesson.solution);
  blame('solution.ts', solution.crash ? [solution.crash] : failures(solution));
  blame('solution.ts', await typeErrors(service, lesson.solution));

  for (const { file, text, failsWith } of readMistakes(folder)) {
    blame(file, [judgeMistake(await attempt(service, lesson.checks, text), failsWith)]);
  }
  for (const { file, text } of await readExamples(folder)) {
    if (!/^(?:starter\.ts|solution\.ts|mistakes\/)/.test(file)) {
      blame(file, await typeErrors(service, text));
    }
  }
  blame('checks.ts', checksTypeErrors(folder));
  return { words: countWords(lesson), starter, starterTypeErrors, solution, faults };
}

export function judgeMistake(mistake: Attempt, failsWith: string): string | undefined {
  if (mistake.crash) return mistake.crash;
  if (mistake.results.some((each) => each.result === 'fail' && each.message.includes(failsWith))) {
    return undefined;
  }
  const came = failures(mistake);
  const instead = came.length === 0 ? 'it passes every check.' : `it gets:\n${came.join('\n')}`;
  return `It should fail with "${failsWith}", but ${instead}`;
}
