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
  /** A call or `new` with no receiver. It is a step only if it reaches `Reflect`. */
  | 'call';

/** What is known of one instrumented place before the run. */
export interface Site {
  /** Its index among the program's sites. */
  id: number;
  /** Absent in code that the compiler made up. */
  range?: Range;
  kind?: AccessKind;
  /** A key that is spelt out, or a variable's name. */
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
  /** By the compiled offset of a dot: where a stack trace would have placed its member. */
  dots: Record<number, number>;
}

/** Instrumenting only inserts text, always between these comments, so it can be undone. */
export function markers(name: string): { open: string; close: string } {
  return { open: `/*${name}<*/`, close: `/*${name}>*/` };
}

/** The global through which the module takes its hooks. Calling it deletes it. */
export function handoverName(name: string): string {
  return `${name}take`;
}
