import { isRequired } from '../../../checks/shared/steps.ts';
import { indent } from '../build/errors.ts';
import { failures, type Attempt } from './answer.ts';
import { labelCheck } from './page-text.ts';
import type { Verdict } from './verify.ts';

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`  ${title}`, indent(lines.join('\n'))];
}

export function reportVerdict(id: string, verdict: Verdict): string {
  const { words, starter, starterTypeErrors, solution, faults, warnings } = verdict;
  return [
    `${faults.length === 0 ? 'ok' : 'FAILED'} ${id} (${words} words)`,
    ...section('The starter prints', [starter.output]),
    ...section("The starter's type errors", starterTypeErrors),
    ...section('The starter fails', failures(starter)),
    ...section('The solution prints', [solution.output]),
    ...section('Warnings', warnings),
    ...section('To mend', faults),
  ].join('\n');
}

export function reportAttempt({ output, crash, results }: Attempt, typeErrors: string[]): string {
  const lines = (required: boolean): string[] =>
    results
      .filter((each) => isRequired(each) === required)
      .map((each) =>
        each.result === 'pass'
          ? `pass  ${labelCheck(each)}`
          : `FAIL  ${labelCheck(each)}\n      ${each.message}`,
      );
  return [
    ...section('Output', [output]),
    ...section('Error', crash ? [crash] : []),
    ...section('Type errors', typeErrors),
    ...section('Checks', lines(true)),
    ...section('Going further (optional)', lines(false)),
  ].join('\n');
}
