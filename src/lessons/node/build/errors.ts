import { isAbsolute, relative } from 'node:path';
import { closest, distance } from 'fastest-levenshtein';

/** A fault in the course's files. Its message, which names the file and the fix, says it all. */
export class LessonError extends Error {
  override name = 'LessonError';
}

export function faultIn(path: string, problem: string, line?: number): LessonError {
  const fromHere = relative(process.cwd(), path);
  const shown = fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere;
  return new LessonError(`${shown}${line === undefined ? '' : `:${line}`}: ${problem}`);
}

export function throwIfAny(faults: Error[]): void {
  if (faults.length > 0) throw new LessonError(faults.map((fault) => fault.message).join('\n\n'));
}

/** Like `Promise.all`, but reports every fault, and only once all the work has stopped. */
export async function allOrFaults<T>(work: Promise<T>[]): Promise<T[]> {
  const results = await Promise.allSettled(work);
  const reasons = results.flatMap((result): unknown[] =>
    result.status === 'rejected' ? [result.reason] : [],
  );
  const faults = reasons.filter((reason) => reason instanceof LessonError);
  if (faults.length < reasons.length) throw reasons.find((each) => !(each instanceof LessonError));
  throwIfAny(faults);
  return Promise.all(work);
}

/** A sentence that offers the nearest of `known`, or all of them when none is near. */
export function suggest(given: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none.';
  const nearest = closest(given, known);
  const isNear = distance(given, nearest) <= Math.max(2, given.length / 3);
  return isNear ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(', ')}.`;
}

export function indent(text: string): string {
  return text === '' ? '    (nothing)' : text.replace(/^/gm, '    ');
}
