/** What the instrumenter hands to the runtime and to the page. Plain data. */
import type { Range } from '../../snippet/position.ts';
import type { Binding } from './step.ts';

export type AccessKind =
  | 'read'
  | 'write'
  /** `o.k += 1`, `o.k ??= 1` */
  | 'compound'
  /** `o.k++` */
  | 'update'
  /** `[o.k] = …` */
  | 'target'
  | 'delete'
  | 'in'
  | 'method'
  /** A call or `new` with no receiver. It is a step only if it reaches `Reflect` or a package. */
  | 'call';

/** What is known of one instrumented place before the run. */
export interface Site {
  /** Unique among the sites of the program and of its packages. */
  id: number;
  package?: string;
  /** Absent in code that the compiler made up. */
  range?: Range;
  kind?: AccessKind;
  /** A key that is spelt out, a variable's name, or what a plain call calls. */
  key?: string;
  /** For a private name: the halves of its accessor, if it is one. */
  privateMember?: { get: boolean; set: boolean };
  /** The text of the receiver and of each argument, or declared names. Empty where it names nothing. */
  names?: string[];
  /** The syntax that may fire traps here, such as `spread`. */
  via?: string;
  /** No hook runs between the lookup and the call. */
  noArguments?: boolean;
  /** The call's result is iterated, which V8 mentions if the call fails. */
  iterated?: 'sync' | 'async';
  /** If this is not iterable, V8 describes the value and not the expression. */
  unquoted?: boolean;
  /** What to add to the value of `o.k++` or `o.k--` to get the value written. */
  change?: number;
  /** The sites of the keys that a pattern reads. */
  fields?: number[];
  /** The function is spelt like a getter or setter. */
  accessor?: 'get' | 'set';
  /** For a variable's read, the site of its declaration. */
  declaration?: number;
  keyword?: Binding['keyword'];
  /** The start of a module, or a declaration in no function or block. */
  topLevel?: boolean;
  /** Declared once, at the top level, and never assigned again. */
  constant?: boolean;
  /** By hook: how an error message would have spelt the expression that the hook wraps. */
  spelling: Record<string, string>;
  /** By hook: the offset in the compiled code at which a stack trace would have placed it. */
  place: Record<string, number>;
}

export interface Program {
  code: string;
  /** The variable that holds the hooks, by site: `$t[4].on(…)`. The snippet never spells it. */
  name: string;
  sites: Site[];
  /** By the compiled offset to which hooks move a place in a stack trace: where it would have been. */
  moved: Record<number, number>;
}

/** A package's module with hooks in it. */
export interface TracedModule {
  code: string;
  package: string;
  /** The id of its first site. */
  firstSite: number;
  /** Its sites as JSON, since thousands of objects are slow to pass between threads. */
  sites: string;
}

export interface Instrumented {
  program: Program;
  /** In the order that they were given. */
  modules: TracedModule[];
}

/** What the tracing worker needs beside the code. */
export interface Tables {
  program: Omit<Program, 'code'>;
  modules: Omit<TracedModule, 'code'>[];
}

/** Above the id of any site in a snippet. */
export const FIRST_PACKAGE_SITE = 1_000_000;

/** Stands for the range of a package's code, which the editor cannot show. */
export const NOWHERE: Range = { start: { line: 1, column: 1 }, end: { line: 1, column: 1 } };

/**
 * Instrumenting only inserts text, always between these comments, so it can be undone. The space
 * keeps the `/` of a division from making a line comment of the first.
 */
export function markers(name: string): { open: string; close: string } {
  return { open: ` /*${name}<*/`, close: `/*${name}>*/` };
}

/** The global through which a module takes its hooks. Calling it deletes it. */
export function handoverName(name: string, firstSite: number): string {
  return `${name}take${firstSite}`;
}
