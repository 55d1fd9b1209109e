/** What the sandbox's console reports. Plain data, so that it can cross to the page. */
import type { Position } from '../../snippet/position.ts';

export const CONSOLE_LEVELS = ['log', 'info', 'debug', 'warn', 'error'] as const;
export type ConsoleLevel = (typeof CONSOLE_LEVELS)[number];

export const MEMBER_KINDS = ['property', 'accessor', 'entry', 'internal'] as const;

/** One row under an expanded value. */
export interface Member {
  /** As it is shown: `name`, `Symbol(tag)`, `0`, `[[Prototype]]`, `[[Target]]`. */
  key: string;
  /** `entry` belongs to a Map or Set; `internal` is a slot such as `[[Prototype]]`. */
  kind: (typeof MEMBER_KINDS)[number];
  enumerable: boolean;
  /** An index into `Snapshot.nodes`. Indexes let cycles and shared prototypes be stored once. */
  node: number;
}

export interface ValueNode {
  /** One line, as Node would print the value. */
  preview: string;
  /** Absent on a leaf. */
  members?: Member[];
  /** True where the snapshot's budget left members out. */
  truncated?: boolean;
}

/** The logged objects as they were at the moment of logging. */
export interface Snapshot {
  roots: number[];
  nodes: ValueNode[];
}

export interface ConsoleEntry {
  level: ConsoleLevel;
  /** What Node would print, ANSI codes included, without the indentation of groups. */
  text: string;
  /** How many `console.group` calls are open. */
  depth: number;
  snapshot?: Snapshot;
  /** `table` text must not wrap; `group` is the label of a group. */
  style?: 'table' | 'group';
  /** Where the console was called, in the compiled code. */
  site?: Position;
  /** True of a further line of what one call printed. */
  continued?: boolean;
}

export interface ConsoleSink {
  /** Returns the entry's index within the run. */
  write(entry: ConsoleEntry): number;
  /** Replaces an entry whose truth is known a moment later, such as a promise's state. */
  amend(index: number, entry: ConsoleEntry): void;
  clear(): void;
}
