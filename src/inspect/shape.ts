import { list, type List } from './shared/primordials.ts';

/** A value as it was when logged, with its line breaks still undecided. */
export type Shape = string | Sequence | Quoted | Block | Field | Group;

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

/** A data property, whose value may go on a line of its own. */
export interface Field {
  type: 'field';
  name: string;
  value: Shape;
}

export interface Group {
  type: 'group';
  /** A `pair` is one entry of an iterator. */
  role: 'object' | 'array' | 'proxy' | 'pair';
  /** How deep it lies, as the `depth` option counts. */
  level: number;
  /** What stands before the brackets of a function, error or date with properties. */
  base: Shape;
  open: string;
  close: string;
  items: List<Shape>;
  /** How many of the last items are properties. */
  named: number;
  /** The members of its prototypes, which follow the items. */
  inherited: List<Shape>;
  /** Whether an array's columns line up on the right. */
  numeric: boolean;
  /** The number in `<ref *1>`, or 0. */
  reference: number;
}

export function sequence(first: Shape, second: Shape, third: Shape = ''): Sequence {
  return { type: 'sequence', parts: list(first, second, third) };
}

export function group(
  role: Group['role'],
  level: number,
  open: string,
  close: string,
  base: Shape = '',
): Group {
  return {
    type: 'group',
    role,
    level,
    base,
    open,
    close,
    items: list(),
    named: 0,
    inherited: list(),
    numeric: false,
    reference: 0,
  };
}
