import { RUNTIME_NAME } from '../../snippet/position.ts';
import type { BehaviourCheck, Check, Expect } from '../shared/define.ts';
import { describeThrown } from './describe.ts';
import { createExpectations } from './expect.ts';
import { missingExport } from '../shared/messages.ts';
import type { CheckOutcome } from '../shared/types.ts';

/** In the order of `BuiltChecks.specs`, type checks included. */
export type LoadedChecks = readonly Check<object>[];

/** How long an `async` check may wait. */
const DEADLINE_MS = 1000;

const NEVER_SETTLED =
  'The check waited for a result that never came. Look for a promise that never settles, ' +
  'or an object that answers to `then`, which `await` mistakes for a promise.';

// Taken now, because the snippet may replace any of them.
const { setTimeout, clearTimeout, Promise, Proxy, eval: evaluateGlobally } = globalThis;
const { hasOwn } = Object;

/** Evaluates `BuiltChecks.code`. Call it before the snippet runs. */
export function loadChecks(code: string): LoadedChecks {
  return evaluateGlobally(`${code}\n//# sourceURL=${RUNTIME_NAME}`) as LoadedChecks;
}

/** Runs the behaviour checks in turn. `index` is the position in `BuiltChecks.specs`. */
export async function runChecks(
  checks: LoadedChecks,
  exports: object,
  report: (index: number, outcome: CheckOutcome) => void,
): Promise<void> {
  for (let index = 0; index < checks.length; index++) {
    const check = checks[index];
    if (!check || !hasOwn(check, 'run')) continue;
    // A string, because an object could inherit a `then` that the snippet put on its prototype.
    const message = await findFailure(check as BehaviourCheck<object>, exports);
    report(index, message === undefined ? { result: 'pass' } : { result: 'fail', message });
  }
}

async function findFailure(
  check: BehaviourCheck<object>,
  exports: object,
): Promise<string | undefined> {
  const { expect, failure } = createExpectations();
  try {
    const running = check.run(requireExports(exports, expect), expect);
    // Only a real promise is awaited: a learner's proxy would answer to `then`.
    if (running instanceof Promise && !(await settlesInTime(running))) {
      return failure() ?? NEVER_SETTLED;
    }
    return failure();
  } catch (thrown) {
    return failure() ?? `Your code threw ${describeThrown(thrown)}.`;
  }
}

function requireExports(exports: object, expect: Expect): object {
  return new Proxy(exports as Record<PropertyKey, unknown>, {
    get: (target, key) =>
      typeof key === 'symbol' || hasOwn(target, key)
        ? target[key]
        : expect.fail(missingExport(key)),
  });
}

function settlesInTime(running: Promise<void>): Promise<boolean> {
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
