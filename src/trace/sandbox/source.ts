/** Keeps the hooks out of what the snippet can read: functions' text and error messages. */
import {
  apply,
  bare,
  defineProperty,
  exec,
  functionSource,
  includes,
  isObject,
  replaceAll,
  safeWeakMap,
  startsWith,
  endsWith,
  slice,
  indexOf,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Program, Site } from '../shared/program.ts';
import { unmark } from '../shared/unmark.ts';
import { ownDescriptor } from './built-ins.ts';
import { journal } from './journal.ts';
import { unmarkQuotedCode } from './quoted-code.ts';
import { sites } from './sites.ts';
import { stack } from './stack.ts';

const NativeProxy = Proxy;
const { set } = Reflect;
const HOOK = /^\[(\d+)\]\.(\w+)(\(\.\.\.\))?/;
const NOT_CALLABLE = ' is not a function';
const CALL_OR_ITERATION = `${NOT_CALLABLE} or its return value`;
const NO_ITERATOR = ' is not iterable (cannot read property Symbol(Symbol.iterator))';
const UNNAMED = '(intermediate value)';
const repaired = safeWeakMap<object, true>();
let program: Pick<Program, 'name'>;

/** Kept for the errors in which V8 describes a value that is not iterable. */
export const lastIterated: { value: unknown } = { value: undefined };

function typeText(value: unknown): string {
  const shown = value === null || typeof value === 'number' || typeof value === 'boolean';
  return shown ? `${typeof value} ${value}` : typeof value;
}

export function hideInstrumentation(traced: typeof program): void {
  program = traced;
  const native = Function.prototype.toString;
  const toString: () => string = new NativeProxy(
    native,
    bare({
      apply: (_, self: unknown): string =>
        unmark(apply(native, self === toString ? native : self, []), program.name),
    }),
  );
  Function.prototype.toString = toString;
}

/** True if the function's text holds this site's hooks, which is how a function is recognised. */
export function holdsSite(value: unknown, site: number): boolean {
  return (
    typeof value === 'function' &&
    includes(functionSource(value as () => void), `${program.name}[${site}].`)
  );
}

/** False for a built-in or a bound function. */
export function holdsHooks(value: unknown): boolean {
  return typeof value === 'function' && includes(functionSource(value as () => void), program.name);
}

/** The package that a function was written in, which the first hook in its text tells. */
export function packageOfFunction(value: unknown): string | undefined {
  if (typeof value !== 'function') return undefined;
  const text = functionSource(value as () => void);
  const at = indexOf(text, `${program.name}[`);
  if (at === -1) return undefined;
  const hook = exec(HOOK, slice(text, at + program.name.length, at + program.name.length + 40));
  return hook ? sites[+hook[1]!]?.package : undefined;
}

/** Turns `$t$[3].on(...).foo is not a function` back into `x.foo is not a function`. */
function respell(message: string, iterated: Site['iterated']): string {
  let rest = unmark(message, program.name);
  let result = '';
  for (let at = indexOf(rest, program.name); at !== -1; at = indexOf(rest, program.name)) {
    result += slice(rest, 0, at);
    rest = slice(rest, at + program.name.length);
    const match = exec(HOOK, rest);
    if (!match) continue;
    const spelling = sites[+match[1]!]?.spelling[match[2]!] ?? UNNAMED;
    rest = slice(rest, match[0].length);
    if (result === '' && match[2] !== 'end') iterated = sites[+match[1]!]?.iterated;
    const unquoted = startsWith(rest, NO_ITERATOR)
      ? (match[2] === 'spread' || match[2] === 'at') && !endsWith(spelling, '(...)')
      : match[2] === 'at' && sites[+match[1]!]?.unquoted && endsWith(rest, ' not iterable');
    if (unquoted) return typeText(lastIterated.value) + NO_ITERATOR;
    // V8 leaves out the brackets of calls when it complains of iteration.
    result += match[3] ? spelling : replaceAll(spelling, '(...)', '');
    if (!endsWith(spelling, '(...)')) rest = replaceAll(rest, CALL_OR_ITERATION, '');
  }
  result += rest;
  if (!iterated || !endsWith(result, NOT_CALLABLE)) return result;
  const callee = slice(result, 0, -NOT_CALLABLE.length);
  return iterated === 'async'
    ? `${callee}(...)${CALL_OR_ITERATION} is not async iterable`
    : `${replaceAll(callee, '(...)', '')}${CALL_OR_ITERATION} is not iterable`;
}

export function repairError(thrown: unknown): void {
  if (!isObject(thrown) || proxyDetails(thrown)) return;
  const message: unknown = ownDescriptor(thrown, 'message')?.value;
  if (typeof message !== 'string' || repaired.has(thrown)) return;
  // Of a failed `yield*`, V8 also counts the blocks after it, and a function has gained two.
  const delegates = startsWith(message, `yield* ${UNNAMED}${UNNAMED}${UNNAMED}`);
  // `super.f()` and `f()` have no hook in their spelling, so only the stack can tell of them.
  const { site, value: callee } = stack.top;
  const failedCall =
    journal.recording && typeof callee !== 'function' && endsWith(message, NOT_CALLABLE);
  const iterated = failedCall ? site?.iterated : undefined;
  if (!delegates && !iterated && !includes(message, program.name)) return;
  repaired.set(thrown, true);
  const value = delegates
    ? `yield* ${slice(message, `yield* ${UNNAMED}${UNNAMED}`.length)}`
    : (unmarkQuotedCode(message, program.name) ?? respell(message, iterated));
  defineProperty(thrown, 'message', bare({ value }));
  // Only the engine can have written that message, so `stack` is still the engine's own.
  const text = (thrown as Error).stack;
  if (typeof text === 'string' && includes(text, message))
    set(thrown, 'stack', replaceAll(text, message, value));
}
