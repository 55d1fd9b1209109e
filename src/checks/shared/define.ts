import type { Step, TypeClaim } from './types.ts';

/** What lessons import as `dunderland/checks`. */

export type { TypeClaim };

export type ErrorClass<E> = abstract new (...args: never[]) => E;

/** In each call, `what` is the expression under test, as the learner would write it. */
export interface Expect {
  /** Deep equality. Where `expected` is plain data, the prototype of `actual` does not count. */
  equal(what: string, actual: unknown, expected: unknown): void;
  same(what: string, actual: unknown, expected: unknown): void;
  /** Returns what was thrown. */
  throws<E = unknown>(what: string, action: () => unknown, errorClass?: ErrorClass<E>): E;
  fail(message: string): never;
}

interface NamedCheck {
  name: string;
  /** The step of the task that it checks. Give it to every check of a lesson, or to none. */
  step?: Step;
}

export interface BehaviourCheck<Exports> extends NamedCheck {
  run(exports: Exports, expect: Expect): void | Promise<void>;
}

export interface TypeCheck extends NamedCheck {
  /** The learner's exports, values or types, that `setup` and `types` mention. */
  uses: string[];
  setup?: string;
  types: TypeClaim[];
}

export type Check<Exports> = BehaviourCheck<Exports> | TypeCheck;

export function defineChecks<Exports>(checks: Check<Exports>[]): Check<Exports>[] {
  return checks;
}
