/** Reading objects without running any of the snippet's code. */

import {
  apply,
  bare,
  defineProperty,
  deleteProperty,
  each,
  functionSource,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  includes,
  isEnumerable,
  isObject,
  list,
  listIndexOf,
  push,
  safeWeakMap,
  setPrototypeOf,
  toStringTag,
  type List,
} from './shared/primordials.ts';
import { isLazyMessage } from './lazy-messages.ts';
import { proxyDetails, unwrap } from './proxies.ts';
import { withScriptNames } from './script-names.ts';

export interface Slot {
  value: unknown;
  enumerable: boolean;
  /** How an accessor prints; empty for a data property. */
  accessor: '' | '[Getter]' | '[Setter]' | '[Getter/Setter]';
  /** Present on every accessor; undefined where there is none that may be called. */
  getter?: (() => unknown) | undefined;
}

export const TypedArrayPrototype = getPrototypeOf(Uint8Array.prototype) as object;

/** A proxy can close a prototype chain into a loop. */
const MAX_CHAIN = 1000;

/** Engine getters that stand for plain data. The stack's is V8's own or Firefox's inherited one. */
const trustedGetters = [
  getOwnPropertyDescriptor(new Error(), 'stack'),
  getOwnPropertyDescriptor(Error.prototype, 'stack'),
  getOwnPropertyDescriptor(DOMException.prototype, 'stack'),
  getOwnPropertyDescriptor(DOMException.prototype, 'name'),
  getOwnPropertyDescriptor(DOMException.prototype, 'message'),
  getOwnPropertyDescriptor(TypedArrayPrototype, toStringTag),
].flatMap((descriptor): unknown[] => (descriptor?.get ? [descriptor.get] : []));

function readSlot(owner: object, key: PropertyKey, receiver: object): Slot | undefined {
  const descriptor = getOwnPropertyDescriptor(owner, key);
  if (!descriptor) return undefined;
  const enumerable = descriptor.enumerable === true;
  if (hasOwn(descriptor, 'value')) return { value: descriptor.value, enumerable, accessor: '' };
  const { get, set } = descriptor;
  const trusted =
    get &&
    (listIndexOf(trustedGetters, get) !== -1 ||
      (key === 'message' && !meetsProxy(receiver) && isLazyMessage(get, receiver)));
  // V8's and Firefox's stack getters search the receiver's prototypes.
  if (trusted && (owner === receiver || !meetsProxy(receiver))) {
    try {
      return { value: apply(get, receiver, []), enumerable, accessor: '' };
    } catch {
      // The receiver only inherits from the built-in, so this is an accessor like any other.
    }
  }
  const accessor = get ? (set ? '[Getter/Setter]' : '[Getter]') : set ? '[Setter]' : '';
  return { value: undefined, enumerable, accessor, getter: trusted ? undefined : get };
}

function meetsProxy(object: object, before?: PropertyKey): boolean {
  for (let link: object | null = object; link; link = getPrototypeOf(link)) {
    if (proxyDetails(link)) return true;
    if (before !== undefined && hasOwn(link, before)) break;
  }
  return false;
}

/** True if `object[key]`, and turning it into text, would run nothing. */
function isInert(object: object, key: string): boolean {
  const slot = findSlot(object, key);
  return !slot || (!slot.accessor && !isObject(slot.value) && typeof slot.value !== 'symbol');
}

/**
 * V8 writes a stack's first line when the stack is first read, from `name` and `message`, and
 * Node also searches the prototypes. Whatever would run code is hidden for that moment.
 */
function readStack(owner: object, receiver: object): Slot | undefined {
  const unread: Slot = {
    value: undefined,
    enumerable: false,
    accessor: '[Getter/Setter]',
    getter: undefined,
  };
  const prototype = getPrototypeOf(receiver);
  const detach = meetsProxy(receiver);
  const covered = list<{ key: string; original: PropertyDescriptor | undefined }>();
  try {
    for (let index = 0; index < 2; index++) {
      const key = index === 0 ? 'name' : 'message';
      if (!detach && isInert(receiver, key)) continue;
      const original = getOwnPropertyDescriptor(receiver, key);
      const value = peekText(receiver, key) || (key === 'name' && constructorName(receiver)) || '';
      if (!defineProperty(receiver, key, bare({ value, configurable: true }))) return unread;
      push(covered, { key, original: original && bare(original) });
    }
    if (detach && !setPrototypeOf(receiver, null)) return unread;
    return readSlot(owner, 'stack', receiver);
  } finally {
    if (detach) setPrototypeOf(receiver, prototype);
    each(covered, ({ key, original }) => {
      if (original) defineProperty(receiver, key, original);
      else deleteProperty(receiver, key);
    });
  }
}

/** An own property of an object that is not a proxy. */
export function ownSlot(owner: object, key: PropertyKey, receiver = owner): Slot | undefined {
  if (!hasOwn(owner, key)) return undefined;
  if (key !== 'stack') return readSlot(owner, key, receiver);
  const slot = isEnumerable(owner, key)
    ? readSlot(owner, key, receiver)
    : readStack(owner, receiver);
  if (typeof slot?.value === 'string') slot.value = withScriptNames(slot.value);
  return slot;
}

/** The object and its prototypes, with each proxy replaced by its target. */
export function chainOf(object: object): List<object> {
  const chain = list<object>();
  for (let link = unwrap(object); link && chain.length < MAX_CHAIN; link = nextLink(link))
    push(chain, link);
  return chain;
}

function nextLink(link: object): object | null {
  const prototype = getPrototypeOf(link);
  return prototype && unwrap(prototype);
}

export function findSlot(object: object, key: PropertyKey): Slot | undefined {
  const receiver = unwrap(object);
  for (let link = receiver, hops = 0; link && hops < MAX_CHAIN; link = nextLink(link), hops++) {
    if (hasOwn(link, key)) return ownSlot(link, key, receiver!);
  }
  return undefined;
}

/** An own or inherited data property, seen through proxies. Accessors count as absent. */
export function peek(object: object, key: PropertyKey): unknown {
  return findSlot(object, key)?.value;
}

/** As `peek`, but gives up at a proxy. */
export function peekDirect(object: object, key: PropertyKey): unknown {
  return meetsProxy(object, key) ? undefined : peek(object, key);
}

export function peekText(object: object, key: PropertyKey): string {
  const value = peek(object, key);
  return typeof value === 'string' ? value : '';
}

/** Names that survive the snippet replacing `constructor`. */
const builtInNames = safeWeakMap<object, string>();
for (const type of [Object, Array, Function, Map, Set, Date, RegExp, Error, Promise]) {
  builtInNames.set(type.prototype as object, type.name);
}

/** The function in an object's own `constructor` property. */
export function ownConstructor(object: object): object | null {
  const value = ownSlot(object, 'constructor')?.value;
  return typeof value === 'function' ? unwrap(value) : null;
}

/** The name of the nearest class that the object is an instance of. */
export function constructorName(object: object): string | null {
  const chain = chainOf(object);
  for (let index = 0; index < chain.length; index++) {
    const link = chain[index]!;
    const known = index > 0 && builtInNames.get(link);
    if (known) return known;
    const type = ownConstructor(link);
    const name = type && peekText(type, 'name');
    if (!name) continue;
    const prototype = ownSlot(type, 'prototype')?.value;
    if (isObject(prototype) && listIndexOf(chain, unwrap(prototype)) > 0) return name;
  }
  return null;
}

/** `Map` for `Map.prototype`, and so on; empty for anything the snippet made. */
export function builtInPrototypeName(object: object): string {
  const known = builtInNames.get(object);
  if (known) return known;
  const type = ownConstructor(object);
  if (!type || ownSlot(type, 'prototype')?.value !== object) return '';
  return includes(functionSource(type as () => void), '[native code]')
    ? peekText(type, 'name')
    : '';
}
