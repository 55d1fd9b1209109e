/** The part of `node:util` that asks our own formatter. The port of `assert` is given it too. */
import port from 'util/util.js';
import { HOST, type Host } from '../host.ts';

const host = Reflect.get(globalThis, HOST) as Host;

export function inspect(
  value: unknown,
  options?: unknown,
  depth?: number | null,
  colors?: boolean,
): string {
  const given = typeof options === 'object' ? options : { showHidden: options, depth, colors };
  return host.inspect(value, { ...inspect.defaultOptions, ...given });
}
inspect.custom = Symbol.for('nodejs.util.inspect.custom');
inspect.defaultOptions = {};

export function format(...args: unknown[]): string {
  return host.format(args, inspect.defaultOptions);
}

export function formatWithOptions(options: object, ...args: unknown[]): string {
  return host.format(args, { ...inspect.defaultOptions, ...options });
}

export const types = { ...port.types, isProxy: host.isProxy, isExternal: (): boolean => false };
