import { COMPILED_NAME, RUNTIME_NAME } from '../../snippet/position.ts';
import type { Check, Expect } from '../shared/define.ts';
import { describeThrown, describeValue } from './describe.ts';
import { createExpectations } from './expect.ts';
import { missingExport } from '../shared/messages.ts';
import { isRequired } from '../shared/steps.ts';
import type { CheckOutcome, FailurePlace } from '../shared/types.ts';

/** In the order of `BuiltChecks.specs`, type checks included. */
export type LoadedChecks = readonly Check<object>[];

/** How long an `async` check may wait. */
const DEADLINE_MS = 1000;

const NEVER_SETTLED =
  'The check waited a second for a result that never came. `await` waits for a promise, ' +
  'and for any other object that has a `then` method.';

// Taken now, because the snippet may replace any of them.
const { setTimeout, clearTimeout, Promise, Proxy, eval: evaluateGlobally } = globalThis;
const { create, hasOwn } = Object;

/** Evaluates `BuiltChecks.code`. Call it before the snippet runs. */
export function loadChecks(code: string): LoadedChecks {
  return evaluateGlobally(`${code}\n//# sourceURL=${RUNTIME_NAME}`) as LoadedChecks;
}

/** Where a built check notes the statement that it has reached, and its loops' variables. */
interface Progress {
  at?: number;
  [loopVariable: number]: unknown;
}

type Run = (exports: object, expect: Expect, progress: Progress) => unknown;

/**
 * Runs the behaviour checks in turn. `index` is the position in `BuiltChecks.specs`. The optional
 * ones come last, so that an endless loop in one of them costs no required check its result.
 */
export async function runChecks(
  checks: LoadedChecks,
  exports: object,
  report: (index: number, outcome: CheckOutcome) => void,
): Promise<void> {
  for (let round = 0; round < 2; round++) {
    for (let index = 0; index < checks.length; index++) {
      const check = checks[index];
      if (!check || !hasOwn(check, 'run') || isRequired(check) !== (round === 0)) continue;
      const progress = create(null) as Progress;
      let place: FailurePlace | undefined;
      const notePlace = (): void => void (place ??= placeOf(progress));
      // A string, because an object could inherit a `then` that the snippet put on its prototype.
      const message = await findFailure(check as { run: Run }, exports, progress, notePlace);
      if (message === undefined) report(index, { result: 'pass' });
      else report(index, { result: 'fail', message, place: place ?? placeOf(progress) });
    }
  }
}

async function findFailure(
  check: { run: Run },
  exports: object,
  progress: Progress,
  onFailure: () => void,
): Promise<string | undefined> {
  const { expect, failure } = createExpectations(onFailure);
  try {
    const running = check.run(requireExports(exports, expect), expect, progress);
    // Only a real promise is awaited: a learner's proxy would answer to `then`.
    if (running instanceof Promise && !(await settlesInTime(running))) {
      return failure() ?? NEVER_SETTLED;
    }
    return failure();
  } catch (thrown) {
    const thrower = cameFromSnippet(thrown) ? 'Your code' : 'Running this check';
    return failure() ?? `${thrower} threw ${describeThrown(thrown)}.`;
  }
}

/** A check's own line can throw too, as when it reads a member of `undefined`. */
function cameFromSnippet(thrown: unknown): boolean {
  try {
    return thrown instanceof Error && `${thrown.stack}`.includes(COMPILED_NAME);
  } catch {
    return false;
  }
}

function placeOf(progress: Progress): FailurePlace | undefined {
  if (progress.at === undefined) return undefined;
  const values: string[] = [];
  for (let index = 0; index in progress; index++) {
    const value = progress[index];
    values[index] = typeof value === 'function' ? '' : describeValue(value);
  }
  return { id: `${progress.at}`, values };
}

function requireExports(exports: object, expect: Expect): object {
  return new Proxy(exports as Record<PropertyKey, unknown>, {
    get: (target, key) =>
      typeof key === 'symbol' || hasOwn(target, key)
        ? target[key]
        : expect.fail(missingExport(key)),
  });
}

function settlesInTime(running: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(false), DEADLINE_MS);
    running.then(
      () => {
        clearTimeout(timer);
        resolve(true);
      },
      (thrown: unknown) => {
        clearTimeout(timer);
        reject(thrown);
      },
    );
  });
}
