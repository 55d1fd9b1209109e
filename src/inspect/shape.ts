import { list, type List } from './shared/primordials.ts';

/** A value as it was when logged, with its line breaks still undecided. */
export type Shape = string | Sequence | Quoted | Block | Group;

export interface Sequence {
  type: 'sequence';
  parts: List<Shape>;
}

/** A string value, which may be split at its newlines. */
export interface Quoted {
  type: 'quoted';
  value: string;
}

/** Finished text whose lines follow the indentation around it. */
export interface Block {
  type: 'block';
  text: string;
}

export interface Group {
  type: 'group';
  /** What stands before the brackets of a function, error or date with properties. */
  base: Shape;
  open: string;
  close: string;
  items: List<Shape>;
  /** How an array's items line up in columns. */
  align: 'none' | 'left' | 'right';
  /** Whether the last item stays out of the columns, as `... 5 more items` does. */
  overflows: boolean;
  /** The number in `<ref *1>`, or 0. */
  reference: number;
}

export function sequence(first: Shape, second: Shape, third: Shape = ''): Sequence {
  return { type: 'sequence', parts: list(first, second, third) };
}

export function group(open: string, close: string, base: Shape = ''): Group {
  return {
    type: 'group',
    base,
    open,
    close,
    items: list(),
    align: 'none',
    overflows: false,
    reference: 0,
  };
}
