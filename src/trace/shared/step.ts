/** What a trace records. Plain data, made in the sandbox and drawn by the page. */
import type { Range } from '../../snippet/position.ts';

/** Of the user's own code. Packages have an allowance of their own. */
export const MAX_STEPS = 2000;

export const MAX_PACKAGE_STEPS = 3000;

/** How many steps inside packages fold under one step of the user's. */
export const MAX_FOLDED_STEPS = 150;

/** After this many routine steps, each place in the code records only its first few. */
export const ROUTINE_ALLOWANCE = 500;

interface Member {
  key: string;
  /** In Python, any descriptor is an `accessor`, and its preview is its type's name: `property`. */
  kind: 'value' | 'accessor';
  preview: string;
}

/** An object as it was when a step began. */
export interface ObjectView {
  /** The same object has the same id in every step of a trace. */
  id: number;
  /** Short and stable: `status`, `Circle.prototype`, `Object.prototype`, `Circle #2`, `Proxy #1`. */
  name: string;
  /** A few own members, always including the step's key if the object has it. */
  members: Member[];
  /** How many more own members there are. */
  more: number;
  /** Present on a proxy, whose next link in a chain is then its target and not a prototype. */
  handler?: Omit<ObjectView, 'handler'>;
  /** Python: the part that it plays in this lookup. All of a metaclass's MRO is `metaclass`. */
  role?: 'instance' | 'class' | 'metaclass';
}

/** `at` is an index into the step's `chain`. */
export type Resolution = TypeScriptResolution | PythonResolution;

type TypeScriptResolution =
  /** A plain value was found: read, overwritten, deleted or detected. */
  | { how: 'value'; at: number }
  /** An accessor was found. `ran` is false if the needed half is absent, or for `in` and `delete`. */
  | { how: 'accessor'; at: number; ran: boolean }
  /** `forwarded`: the trap did the same operation, with the same key, on the proxy's target. */
  | { how: 'trap'; at: number; trap: string; forwarded: boolean }
  /** A write or definition made a new own property. `hides` is where an inherited one lives. */
  | { how: 'created'; hides?: number }
  | { how: 'missing' };

/** How Python's own rules end a lookup. */
type DefaultResolution =
  /** An entry of that link's `__dict__` that is no descriptor, or any entry of an instance's. */
  | { how: 'value'; at: number }
  /**
   * `type` is `property`, `slot`, `function` (built-in methods too), `classmethod`, `staticmethod`,
   * `cached_property`, or else the name of the descriptor's class. `data`: it has `__set__` or
   * `__delete__`.
   */
  | { how: 'descriptor'; at: number; type: string; data: boolean }
  /** A write made a new entry in the receiver's `__dict__`. `hides` is where a class has the name. */
  | { how: 'created'; hides?: number }
  /** Nothing has the name, or a write has nowhere to go. */
  | { how: 'missing' };

export const HOOKS = ['__getattribute__', '__getattr__', '__setattr__', '__delattr__'] as const;

type PythonResolution =
  | DefaultResolution
  /**
   * An overridden hook answered, and `at` defines it. `forwarded`: it asked the default for the same
   * name on the same object, and `found` is then how that ended, if known.
   */
  | {
      how: 'hook';
      at: number;
      hook: (typeof HOOKS)[number];
      forwarded: boolean;
      found?: DefaultResolution;
    };

export const LOSSES = [
  /** It lost to a data descriptor further along: an instance's value under a property. */
  'outranked',
  /** It lost to something nearer: a base's attribute, or a non-data descriptor under a value. */
  'hidden',
  /** It ran and raised `AttributeError`, so the lookup fell through to `__getattr__`. */
  'raised',
  /** A hook answered without asking for it. */
  'bypassed',
  /** `super()` started after this link. */
  'skipped',
] as const;

/** Python: something that has the step's key, and did not decide the step. */
export interface PassedOver {
  /** An index into the step's `chain`. */
  at: number;
  why: (typeof LOSSES)[number];
  /** A descriptor's type, as in a resolution, or `__getattribute__` if that raised. Absent for a value. */
  type?: string;
}

export const KEYWORDS = [
  ...(['var', 'let', 'const', 'parameter', 'function', 'class'] as const),
  // Python's: a closure's cell, and a name in the module's globals.
  ...(['cell', 'global'] as const),
];

/** One variable. Each pass of a `for (let …)` loop, and each call, makes a new one. */
export interface Binding {
  /** Unique within the trace. */
  id: number;
  /** 1 for the first variable made by this declaration, 2 for the second, and so on. */
  instance: number;
  keyword: (typeof KEYWORDS)[number];
  /** In Python, the first place in its scope that binds the name, or else the read itself. */
  declaredAt: Range;
  /** How many closures had captured this one variable when the step happened. For a global, how many functions use it. */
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
  /** Absent for TypeScript. */
  language?: 'python';
  /** Python has `read`, `write`, `delete`, `call`, `variable`, and `in` for `hasattr`. */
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
  /**
   * What did it, where that is not plain syntax: `Reflect.get`, `Object.defineProperty`, `await`.
   * In Python: `getattr`, `setattr`, `hasattr`, `delattr`, `super()`, `object.__setattr__`.
   */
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
  passedOver?: PassedOver[];
  /**
   * The receiver first, then each prototype or proxy target in turn. Empty for a variable.
   * In Python: an instance and then its class's MRO, or a class's own MRO and then, if the lookup
   * involves it, the metaclass's. Under `super()` the receiver is still `self` or `cls`.
   */
  chain: ObjectView[];
  binding?: Binding;
  /** Noise that is folded by default: `console.log`, `array.push`, reading a top-level constant. */
  routine: boolean;
}
