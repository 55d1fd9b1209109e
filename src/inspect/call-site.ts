import { COMPILED_NAME, type Position } from '../snippet/position.ts';
import { withScriptNames } from './script-names.ts';
import type { ConsoleEntry, ConsoleSink } from './shared/entry.ts';
import {
  bare,
  defineProperty,
  deleteProperty,
  exec,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  NativeError,
  uncurry,
} from './shared/primordials.ts';

/** Enough for the console's own frames, a few built-ins and the caller. Each one costs time. */
const FRAMES = 10;
const HOOK = 'prepareStackTrace';
const LIMIT = 'stackTraceLimit';

const { set } = Reflect;
const FunctionPrototype = Function.prototype;
const ObjectPrototype = Object.prototype;
const { captureStackTrace } = Error as { captureStackTrace?(holder: object, above: unknown): void };
// Firefox keeps the stack behind an inherited getter.
const stackGetter = getOwnPropertyDescriptor(Error.prototype, 'stack')?.get;
const readStack = stackGetter && uncurry(stackGetter);

/** The snippet's first frame, unless one that only awaits comes first: that made no call. */
const FIRST_FRAME = new RegExp(
  `^ +at async |^async\\*|${COMPILED_NAME.replace('.', '\\.')}:(\\d+):(\\d+)`,
  'm',
);

/** Adds to each new entry the place in the compiled snippet that called the console. */
export function withCallSites<Sink extends ConsoleSink>(sink: Sink): Sink {
  function write(entry: ConsoleEntry): number {
    const site = callSite(write);
    return sink.write(site ? bare({ ...entry, site }) : entry);
  }
  return { ...sink, write };
}

function callSite(above: unknown): Position | undefined {
  const stack = plainStack(above);
  const frame = typeof stack === 'string' ? exec(FIRST_FRAME, withScriptNames(stack)) : null;
  return frame?.[1] && frame[2] ? { line: +frame[1], column: +frame[2] } : undefined;
}

/** The stack as the engine writes it, with the snippet's hook and limit set aside meanwhile. */
function plainStack(above: unknown): unknown {
  const hook = getOwnPropertyDescriptor(NativeError, HOOK);
  const limit = getOwnPropertyDescriptor(NativeError, LIMIT);
  const hooked = hook !== undefined || mayInheritHook();
  if (hooked && !override(HOOK, undefined)) return undefined;
  try {
    override(LIMIT, FRAMES);
    if (readStack) return readStack(new NativeError());
    if (!captureStackTrace) return new NativeError().stack;
    // An Error would do, but writing its stack reads the `name` and `message` that it inherits.
    const holder = bare<{ stack?: unknown }>({});
    captureStackTrace(holder, above);
    return holder.stack;
  } finally {
    restore(LIMIT, limit);
    if (hooked) restore(HOOK, hook);
  }
}

function mayInheritHook(): boolean {
  return (
    getPrototypeOf(NativeError) !== FunctionPrototype ||
    getPrototypeOf(FunctionPrototype) !== ObjectPrototype ||
    hasOwn(FunctionPrototype, HOOK) ||
    hasOwn(ObjectPrototype, HOOK)
  );
}

function override(key: string, value: unknown): boolean {
  const descriptor = hasOwn(NativeError, key) ? { value } : { value, configurable: true };
  return define(key, descriptor);
}

function restore(key: string, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) define(key, descriptor);
  else deleteProperty(NativeError, key);
}

function define(key: string, descriptor: PropertyDescriptor): boolean {
  if (!defineProperty(NativeError, key, bare(descriptor))) return false;
  // WebKit notices a new limit only when it is assigned.
  if (key === LIMIT && hasOwn(descriptor, 'value')) set(NativeError, key, descriptor.value);
  return true;
}
