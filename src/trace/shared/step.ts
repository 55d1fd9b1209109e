/** What a trace records. Plain data, made in the sandbox and drawn by the page. */
import type { Range } from '../../snippet/position.ts';

/** Of the user's own code. Packages have an allowance of their own. */
export const MAX_STEPS = 2000;

export const MAX_PACKAGE_STEPS = 3000;

/** How many steps inside packages fold under one step of the user's. */
export const MAX_FOLDED_STEPS = 150;

/** After this many routine steps, each place in the code records only its first few. */
export const ROUTINE_ALLOWANCE = 500;

/** An object as it was when a step began. */
export interface ObjectView {
  /** The same object has the same id in every step of a trace. */
  id: number;
  /** Short and stable: `status`, `Circle.prototype`, `Object.prototype`, `Circle #2`, `Proxy #1`. */
  name: string;
  /** A few own members, always including the step's key if the object has it. */
  members: { key: string; kind: 'value' | 'accessor'; preview: string }[];
  /** How many more own members there are. */
  more: number;
  /** Present on a proxy, whose next link in a chain is then its target and not a prototype. */
  handler?: Omit<ObjectView, 'handler'>;
}

/** `at` is an index into the step's `chain`. */
export type Resolution =
  /** A plain value was found: read, overwritten, deleted or detected. */
  | { how: 'value'; at: number }
  /** An accessor was found. `ran` is false if the needed half is absent, or for `in` and `delete`. */
  | { how: 'accessor'; at: number; ran: boolean }
  /** `forwarded`: the trap did the same operation, with the same key, on the proxy's target. */
  | { how: 'trap'; at: number; trap: string; forwarded: boolean }
  /** A write or definition made a new own property. `hides` is where an inherited one lives. */
  | { how: 'created'; hides?: number }
  | { how: 'missing' };

/** One variable. Each pass of a `for (let …)` loop, and each call, makes a new one. */
export interface Binding {
  /** Unique within the trace. */
  id: number;
  /** 1 for the first variable made by this declaration, 2 for the second, and so on. */
  instance: number;
  keyword: 'var' | 'let' | 'const' | 'parameter' | 'function' | 'class';
  declaredAt: Range;
  /** How many closures had captured this one variable when the step happened. */
  closures: number;
}

export type Operation =
  | 'read'
  | 'write'
  | 'delete'
  | 'in'
  /**
   * A method call: the lookup, its resolution, and the call's result, in one step. With no receiver,
   * it is a plain call into a package, and `key` is what was called.
   */
  | 'call'
  | 'define'
  /** A trap fired by the language or a built-in: spread, `await`, `Object.keys`, calling a proxy. */
  | 'trap'
  /** Any other function of `Reflect`, named by `via`. */
  | 'reflect'
  /** A function read a variable of an enclosing scope. `key` is its name. */
  | 'variable';

export interface Step {
  operation: Operation;
  /** The index of the step whose getter, setter, trap or method this one happened inside. */
  parent?: number;
  /** The user's expression. Inside a package, it is that of the step that led there. */
  range: Range;
  /** The package that this step happened inside. It folds under the nearest of the user's steps. */
  package?: string;
  /** On a step of the user's: the first package whose code it ran. */
  runs?: string;
  /** On a step of the user's: more happened inside packages than was recorded. */
  abridged?: boolean;
  /** What did it, where that is not plain syntax: `Reflect.get`, `Object.defineProperty`, `await`. */
  via?: string;
  /** The receiver's name, or a primitive's preview. Absent for a variable. */
  receiver?: string;
  /** `alpha`, `#count`, `0`, `Symbol(Symbol.iterator)`. Absent where there is none, as for `ownKeys`. */
  key?: string;
  /** One line: the value read, written or returned, or for a definition `a getter` or the value. */
  result?: string;
  /** `TypeError: …`, in place of a result. */
  threw?: string;
  /** A write or definition through `Reflect` returned false. `result` is what was offered. */
  refused?: boolean;
  resolution?: Resolution;
  /** The receiver first, then each prototype or proxy target in turn. Empty for a variable. */
  chain: ObjectView[];
  binding?: Binding;
  /** Noise that is folded by default: `console.log`, `array.push`, reading a top-level constant. */
  routine: boolean;
}
