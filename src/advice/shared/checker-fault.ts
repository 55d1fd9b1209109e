import type ts from 'typescript';
import type { Advice, Fault } from './types.ts';

export interface TypeFault extends Fault {
  /** TypeScript's own number for the error. */
  code: number;
  /** The innermost node at the error's start. */
  node: ts.Node;
  /** The offset at which the error ends. */
  end: number;
  checker: ts.TypeChecker;
}

export type CheckerRule = (fault: TypeFault) => Advice | undefined;
