/**
 * One-line previews. The console's formatter is not used for objects, because it calls custom
 * inspectors and reads `stack`, and reading that fixes an error's first line for good.
 */
import { formatValue } from '../../inspect/format.ts';
import {
  captureGetter,
  isArray,
  isEnumerable,
  isObject,
  isView,
  join,
  list,
  listIndexOf,
  min,
  NativeString,
  ownKeys,
  push,
  slice,
  uncurry,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import { chainOf, constructorName, peekText, TypedArrayPrototype } from '../../inspect/reflect.ts';
import { ownDescriptor } from './built-ins.ts';

const MAX_LENGTH = 80;
const MAX_ITEMS = 5;
const ErrorPrototype = Error.prototype;
const typedLength = captureGetter<number>(TypedArrayPrototype, 'length');
const mapSize = captureGetter<number>(Map.prototype, 'size');
const setSize = captureGetter<number>(Set.prototype, 'size');
const regExpText = captureGetter<string>(RegExp.prototype, 'source');
const dateText = uncurry(Date.prototype.toISOString);

export function shorten(text: string, length = MAX_LENGTH): string {
  return text.length > length ? `${slice(text, 0, length - 1)}…` : text;
}

export function keyText(key: PropertyKey): string {
  return shorten(NativeString(key));
}

function attempt<T>(read: (self: never) => T, object: object): T | undefined {
  try {
    return read(object as never);
  } catch {
    return undefined; // It is not that kind of object.
  }
}

/** The length of an array or typed array. */
export function lengthOf(object: object): number | undefined {
  if (isArray(object)) return object.length;
  return isView(object) ? attempt(typedLength, object) : undefined;
}

/** Up to `limit` own keys, and how many there are. A long array's keys are never listed. */
export function someKeys(
  object: object,
  limit: number,
): { keys: List<PropertyKey>; total: number } {
  const keys = list<PropertyKey>();
  const length = lengthOf(object) ?? 0;
  if (length > 100) {
    for (let index = 0; index < min(limit, length); index++) push(keys, `${index}`);
    return { keys, total: length };
  }
  const all = ownKeys(object);
  for (let index = 0; index < all.length && index < limit; index++) push(keys, all[index]!);
  return { keys, total: all.length };
}

export function accessorText({ get, set }: PropertyDescriptor): string {
  return get ? (set ? '[Getter/Setter]' : '[Getter]') : '[Setter]';
}

export function isError(object: object): boolean {
  return listIndexOf(chainOf(object), ErrorPrototype) > 0;
}

function contents(object: object, depth: number): string {
  const indexed = lengthOf(object) !== undefined;
  const { keys, total } = someKeys(object, MAX_ITEMS + 1);
  const parts = list<string>();
  for (let index = 0; index < keys.length && parts.length < MAX_ITEMS; index++) {
    const key = keys[index]!;
    if (!isEnumerable(object, key)) continue;
    const member = ownDescriptor(object, key)!;
    const text = 'value' in member ? describe(member.value, depth - 1) : accessorText(member);
    push(parts, indexed ? text : `${keyText(key)}: ${text}`);
  }
  if (total > MAX_ITEMS + (isArray(object) ? 1 : 0)) push(parts, '…');
  const inside = parts.length > 0 ? ` ${join(parts, ', ')} ` : '';
  return indexed ? `[${inside}]` : `{${inside}}`;
}

function describe(value: unknown, depth: number): string {
  if (!isObject(value)) {
    return formatValue(typeof value === 'string' ? shorten(value, 60) : value, {
      singleLine: true,
    });
  }
  const proxy = proxyDetails(value);
  if (proxy) return proxy.revoked ? '<Revoked Proxy>' : `Proxy(${describe(proxy.target, depth)})`;
  if (typeof value === 'function') {
    const name = peekText(value, 'name');
    const isClass = ownDescriptor(value, 'prototype')?.writable === false;
    return isClass
      ? `[class ${name || '(anonymous)'}]`
      : name
        ? `[Function: ${name}]`
        : '[Function (anonymous)]';
  }
  const type = constructorName(value) ?? 'Object';
  if (isError(value)) return `${peekText(value, 'name') || type}: ${peekText(value, 'message')}`;
  if (depth === 0) return `[${type}]`;
  if (type === 'Object' || type === 'Array') return contents(value, depth);
  const size = attempt(mapSize, value) ?? attempt(setSize, value);
  if (size !== undefined) return `${type}(${size})`;
  if (type === 'RegExp') return `/${attempt(regExpText, value) ?? ''}/`;
  if (type === 'Promise') return type;
  return (type === 'Date' && attempt(dateText, value)) || `${type} ${contents(value, depth)}`;
}

export function preview(value: unknown, depth = 1): string {
  return shorten(describe(value, depth));
}

export function previewThrown(thrown: unknown): string {
  return shorten(describe(thrown, 1), 300);
}
