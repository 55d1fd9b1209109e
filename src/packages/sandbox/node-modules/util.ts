import { isDeepStrictEqual } from 'assert/build/internal/util/comparisons.js';
import port from 'util/util.js';
import { format, formatWithOptions, inspect, types } from './inspect.ts';
import { styleText } from './style-text.ts';

const { callbackify, debuglog, inherits, promisify } = port;
const { TextDecoder, TextEncoder } = globalThis;

/** The port's own reads settings of Node's `process`, and words its warning otherwise. */
function deprecate<F extends object>(old: F, message: string, code?: string): F {
  let warned = false;
  function deprecated(this: unknown, ...args: unknown[]): unknown {
    if (!warned) console.error(`${code ? `[${code}] ` : ''}DeprecationWarning: ${message}`);
    warned = true;
    const target = old as () => unknown;
    return new.target
      ? Reflect.construct(target, args, new.target)
      : Reflect.apply(target, this, args);
  }
  deprecated.prototype = Reflect.get(old, 'prototype');
  return Object.setPrototypeOf(deprecated, old) as F;
}

function stripVTControlCharacters(text: string): string {
  // eslint-disable-next-line no-control-regex -- Escape sequences are what it removes.
  return text.replace(/\u001B\][^\u0007]*\u0007|[\u001B\u009B]\[?[\d;?]*[@-~]/g, '');
}

export {
  callbackify,
  debuglog,
  deprecate,
  format,
  formatWithOptions,
  inherits,
  inspect,
  isDeepStrictEqual,
  promisify,
  stripVTControlCharacters,
  styleText,
  TextDecoder,
  TextEncoder,
  types,
};
export default {
  callbackify,
  debuglog,
  deprecate,
  format,
  formatWithOptions,
  inherits,
  inspect,
  isDeepStrictEqual,
  promisify,
  stripVTControlCharacters,
  styleText,
  TextDecoder,
  TextEncoder,
  types,
};
