import type { ErrorClass, Expect } from '../shared/define.ts';
import { describeThrown, describeValue } from './describe.ts';
import { deepEqual } from './equal.ts';
import { code } from '../shared/messages.ts';

export interface Expectations {
  expect: Expect;
  /** The first failure. It is kept here so that no `catch` on the way can swallow it. */
  failure(): string | undefined;
}

/** `onFailure` is called at the first failure, while the check is still at its place. */
export function createExpectations(onFailure: () => void): Expectations {
  let failure: string | undefined;

  function fail(message: string): never {
    if (failure === undefined) onFailure();
    failure ??= message;
    throw new Error(failure);
  }

  function differ(what: string, actual: unknown, expected: unknown): never {
    const wanted = describeValue(expected);
    const found = describeValue(actual);
    const came = wanted === found ? 'a different value that prints the same' : found;
    return fail(`${code(what)} should be ${wanted}, but is ${came}.`);
  }

  function throws<E>(what: string, action: () => unknown, errorClass?: ErrorClass<E>): E {
    const wanted = `${code(what)} should throw${errorClass ? ` ${code(errorClass.name)}` : ''}`;
    let result: unknown;
    try {
      result = action();
    } catch (thrown) {
      if (failure !== undefined) fail(failure);
      if (!errorClass || thrown instanceof errorClass) return thrown as E;
      return fail(`${wanted}, but threw ${describeThrown(thrown)}.`);
    }
    const came = result === undefined ? 'nothing was thrown' : `gave ${describeValue(result)}`;
    return fail(`${wanted}, but ${came}.`);
  }

  const expect: Expect = {
    equal(what, actual, expected) {
      if (!deepEqual(actual, expected)) differ(what, actual, expected);
    },
    same(what, actual, expected) {
      if (!Object.is(actual, expected)) differ(what, actual, expected);
    },
    throws,
    fail,
  };
  return { expect, failure: () => failure };
}
