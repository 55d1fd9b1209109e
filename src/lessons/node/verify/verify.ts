import { nameOfStep } from '../../../checks/shared/steps.ts';
import type { TypeService } from '../../../typecheck/shared/types.ts';
import { readAnswers, REQUIRED_ONLY } from '../build/answers.ts';
import { loadLesson, readExamples, readMistakes, type LessonFolder } from '../build/course.ts';
import { reviewConstructs } from '../constructs/review.ts';
import { attempt, failures, requiredFailures, typeErrors, type Attempt } from './answer.ts';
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
  warnings: string[];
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
  blame('starter.ts', judgeStarter(starter));

  const solution = await attempt(service, lesson.checks, lesson.solution);
  blame('solution.ts', solution.crash ? [solution.crash] : failures(solution));
  blame('solution.ts', await typeErrors(service, lesson.solution));

  for (const { file, text, failsWith } of readMistakes(folder)) {
    const mistake = await attempt(service, lesson.checks, text);
    blame(file, [judgeMistake(mistake, failsWith) ?? judgeCompletion(mistake, file)]);
  }
  const answers = readAnswers(folder);
  for (const { file, text } of answers) {
    const answer = await attempt(service, lesson.checks, text);
    blame(file, answer.crash ? [answer.crash] : requiredFailures(answer));
    if (file === REQUIRED_ONLY) blame(file, await typeErrors(service, text));
  }
  if (lesson.task?.furtherHtml && !answers.some(({ file }) => file === REQUIRED_ONLY)) {
    blame(REQUIRED_ONLY, [
      'This file is missing. Add an answer that does just the numbered steps.',
    ]);
  }
  for (const { file, text } of await readExamples(folder)) {
    if (!/^(?:starter\.ts|solution\.ts|mistakes\/)/.test(file)) {
      blame(file, await typeErrors(service, text));
    }
  }
  blame('checks.ts', checksTypeErrors(folder));
  const review = await reviewConstructs(folder);
  faults.push(...(review?.faults ?? []).map(({ message }) => message));
  const warnings = (review?.warnings ?? []).map(({ message }) => message);
  return { words: countWords(lesson), starter, starterTypeErrors, solution, faults, warnings };
}

/** A step that the starter has already done would be ticked for nothing. */
function judgeStarter({ results }: Attempt): string[] {
  const failed = results.filter(({ result }) => result === 'fail');
  return [...new Set(results.map(({ step }) => step))]
    .filter((step) => !failed.some((each) => each.step === step))
    .map((step) => `It passes every check${step ? ` of "${nameOfStep(step)}"` : ''}.`);
}

function judgeCompletion(mistake: Attempt, file: string): string | undefined {
  if (file.startsWith('mistakes/further-') || requiredFailures(mistake).length > 0)
    return undefined;
  return 'It passes every required check, so it completes the lesson. Add a check, or start its name with "further-" if the mistake is in Going further.';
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
