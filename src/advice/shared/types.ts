import type { Position } from '../../snippet/position.ts';

export interface Source {
  language: 'typescript' | 'python';
  text: string;
}

/** An error, with the text that caused it. */
export interface Fault extends Source {
  kind: 'syntax' | 'uncaught' | 'type';
  /** The line that names the error, such as `ReferenceError: x is not defined`. */
  message: string;
  /** Python's tracebacks give only a line, so there the column is 1. */
  position?: Position;
}

/** Offsets count UTF-16 units from the start of the text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Mend {
  /** The button's text. */
  label: string;
  /** In the order of the text, and not overlapping. */
  edits: Edit[];
}

export interface Advice {
  /** Whole sentences, in which backticks mark code. */
  text: string;
  /** The code is not wrong, only unable to run, so its error is not drawn in red. */
  calm?: boolean;
  mend?: Mend;
}

/** Gives advice only if it has established the cause. */
export type Rule = (fault: Fault) => Advice | undefined;
