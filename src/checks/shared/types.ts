/** One line of a type check. Expressions may name the learner's exports. */
export type TypeClaim = { message?: string } & (
  { expression: string; is: string } | { accepts: string } | { refuses: string }
);

/** A numbered step of a task, or its optional one. */
export type Step = number | 'further';

/** What the page knows of a check before it runs. */
export type CheckSpec = { name: string; step?: Step } & (
  { kind: 'behaviour' } | { kind: 'types'; uses: string[]; setup: string; claims: TypeClaim[] }
);

/** A lesson's `checks.ts`, built. */
export interface BuiltChecks {
  specs: CheckSpec[];
  /** A script that the sandbox evaluates before the snippet. */
  code: string;
  /** Pages leave these out, and fetch them when they are asked for. */
  excerpts?: Excerpts;
}

/** The lines that a check has run when it fails at one place. */
export interface Excerpt {
  before: string;
  failing: string;
  after: string;
  /** The variables of the loops around the place, outermost first. */
  loopNames: string[];
}

export type Excerpts = Record<string, Excerpt>;

export interface FailurePlace {
  /** A key of `Excerpts`. */
  id: string;
  /** What each of its `loopNames` held, marked as code. One that says nothing is empty. */
  values: string[];
}

export type CheckOutcome =
  { result: 'pass' } | { result: 'fail'; message: string; place?: FailurePlace };
