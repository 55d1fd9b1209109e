import { withAdvice } from '../../advice/shared/plain-text.ts';
import type { Advice } from '../../advice/shared/types.ts';
import { scoreOf, type CheckView } from '../../checks/check-run.ts';
import { ansiSpans } from '../../output/shared/ansi.ts';
import type { OutputEntry } from '../../output/shared/types.ts';
import type { RunView } from '../../run/shared/types.ts';
import type { Problem } from '../../typecheck/shared/types.ts';

const MAX_ENTRIES = 3;
const MAX_LENGTH = 100;

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function sentence(text: string): string {
  const plain = ansiSpans(text)
    .map((span) => span.text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  if (plain.length > MAX_LENGTH) return `${plain.slice(0, MAX_LENGTH)}…`;
  return /[.!?]$/.test(plain) ? plain : `${plain || 'Blank'}.`;
}

/** JavaScript names an error above its stack, and Python below. */
function errorOf({ text }: OutputEntry): string {
  const lines = text.trim().split('\n');
  const python = /^\s*(?:Traceback|File ")/.test(text);
  const place = python
    ? [...text.matchAll(/"main\.py", line (\d+)/g)].at(-1)
    : /main\.ts:(\d+)/.exec(text);
  return (place ? `Line ${place[1]}: ` : '') + sentence(lines.at(python ? -1 : 0) ?? '');
}

export function describeRun(
  view: RunView,
  advise?: (error: OutputEntry) => Advice | undefined,
): string | undefined {
  const { state, entries, stale, notRunReasons, loadFailure } = view;
  // A failure to load is an alert, which speaks for itself.
  if (loadFailure || state === 'paused') return undefined;
  if (state === 'loading') return 'Loading.';
  // Without its output, so that a timer which prints for ever is mentioned once.
  if (state === 'running') return 'Still running.';
  const last = notRunReasons[0] ?? (stale ? undefined : entries.at(-1));
  if (stale && !last) return undefined;
  if (state === 'error') {
    const error = notRunReasons[0] ?? entries.findLast(({ level }) => level === 'error');
    return error ? withAdvice(`Error. ${errorOf(error)}`, advise?.(error), ' ') : 'Error.';
  }
  if (state === 'stopped') {
    const reason = last?.level === 'system' ? sentence(last.text) : 'Stopped.';
    return reason.startsWith('Stopped') ? reason : `Stopped. ${reason}`;
  }
  if (entries.length === 0) return 'Done. Nothing was printed.';
  const lead =
    entries.length > MAX_ENTRIES ? `Printed ${entries.length} entries, ending:` : 'Printed:';
  return ['Done.', lead, ...entries.slice(-MAX_ENTRIES).map(({ text }) => sentence(text))].join(
    ' ',
  );
}

/** `said` is what is spoken just before, whose advice is not repeated. */
export function describeProblems(problems: readonly Problem[], said = ''): string | undefined {
  const [first] = problems;
  if (!first) return 'No type errors.';
  if (problems.some(({ kind }) => kind === 'syntax')) return undefined;
  const amount = count(problems.length, 'type error');
  const text = `${amount}. Line ${first.range.start.line}: ${sentence(first.message)}`;
  return said.endsWith(withAdvice('', first.advice, ' '))
    ? text
    : withAdvice(text, first.advice, ' ');
}

export function describeChecks(
  checks: readonly CheckView[],
  completed: boolean,
): string | undefined {
  if (checks.length === 0 || checks.some(({ pending }) => pending)) return undefined;
  const { passed, total, complete } = scoreOf(checks);
  const sentences = [`${passed} of ${count(total, 'check')} passing.`];
  if (completed && complete) sentences.push('Lesson completed.');
  if (scoreOf(checks, 'further').complete) sentences.push('Going further is done.');
  return sentences.join(' ');
}
