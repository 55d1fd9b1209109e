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
} from '../../inspect/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Program } from '../program.ts';
import { unmark } from '../unmark.ts';
import { ownDescriptor } from './built-ins.ts';

const NativeProxy = Proxy;
const { set } = Reflect;
const HOOK = /^\[(\d+)\]\.(\w+)(\(\.\.\.\))?/;
const CALL_OR_ITERATION = ' is not a function or its return value';
const UNNAMED = '(intermediate value)';
const repaired = safeWeakMap<object, true>();
let program: Program;

export function hideInstrumentation(traced: Program): void {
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

/** Turns `$t$[3].on(...).foo is not a function` back into `x.foo is not a function`. */
function respell(message: string): string {
  let rest = unmark(message, program.name);
  let result = '';
  let iterated: string | undefined;
  for (let at = indexOf(rest, program.name); at !== -1; at = indexOf(rest, program.name)) {
    result += slice(rest, 0, at);
    rest = slice(rest, at + program.name.length);
    const match = exec(HOOK, rest);
    if (!match) continue;
    const spelling = program.sites[+match[1]!]?.spelling[match[2]!] ?? UNNAMED;
    rest = slice(rest, match[0].length);
    if (result === '' && match[2] !== 'end') iterated = program.sites[+match[1]!]?.iterated;
    // V8 leaves out the brackets of calls when it complains of iteration.
    result += match[3] ? spelling : replaceAll(spelling, '(...)', '');
    if (!endsWith(spelling, '(...)')) rest = replaceAll(rest, CALL_OR_ITERATION, '');
  }
  result += rest;
  const failedCall = iterated && endsWith(result, ' is not a function');
  return failedCall ? replaceAll(result, '(...)', '') + iterated : result;
}

export function repairError(thrown: unknown): void {
  if (!isObject(thrown) || proxyDetails(thrown)) return;
  const message: unknown = ownDescriptor(thrown, 'message')?.value;
  if (typeof message !== 'string' || repaired.has(thrown)) return;
  // Of a failed `yield*`, V8 also counts the blocks after it, and a function has gained two.
  const delegates = startsWith(message, `yield* ${UNNAMED}${UNNAMED}${UNNAMED}`);
  if (!delegates && !includes(message, program.name)) return;
  repaired.set(thrown, true);
  const value = delegates
    ? `yield* ${slice(message, `yield* ${UNNAMED}${UNNAMED}`.length)}`
    : respell(message);
  defineProperty(thrown, 'message', bare({ value }));
  // Only the engine can have written that message, so `stack` is still the engine's own.
  const { stack } = thrown as Error;
  if (typeof stack === 'string' && includes(stack, message))
    set(thrown, 'stack', replaceAll(stack, message, value));
}
