import { indent } from '../build/errors.ts';
import { failures, type Attempt } from './answer.ts';
import type { Verdict } from './verify.ts';

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`  ${title}`, indent(lines.join('\n'))];
}

export function reportVerdict(id: string, verdict: Verdict): string {
  const { words, starter, starterTypeErrors, solution, faults } = verdict;
  return [
    `${faults.length === 0 ? 'ok' : 'FAILED'} ${id} (${words} words)`,
    ...section('The starter prints', [starter.output]),
    ...section("The starter's type errors", starterTypeErrors),
    ...section('The starter fails', failures(starter)),
    ...section('The solution prints', [solution.output]),
    ...section('To mend', faults),
  ].join('\n');
}

export function reportAttempt({ output, crash, results }: Attempt, typeErrors: string[]): string {
  const lines = results.map((each) =>
    each.result === 'pass' ? `pass  ${each.name}` : `FAIL  ${each.name}\n      ${each.message}`,
  );
  return [
    ...section('Output', [output]),
    ...section('Error', crash ? [crash] : []),
    ...section('Type errors', typeErrors),
    ...section('Checks', lines),
  ].join('\n');
}
