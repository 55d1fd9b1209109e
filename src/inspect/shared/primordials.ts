/**
 * Built-ins captured before the snippet runs, since it may patch, delete or freeze any of them.
 * Code that runs after it must also avoid `for...of`, array spread and array destructuring (they
 * call the array iterator) and absent properties (they reach `Object.prototype`).
 */

const { bind, call } = Function.prototype;

/** Turns a method into a function that takes its receiver first. */
export const uncurry = bind.bind(call) as <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
) => (self: This, ...args: Args) => Result;

export const { apply, construct, defineProperty, deleteProperty, ownKeys } = Reflect;
export const { getOwnPropertyDescriptor, getPrototypeOf, setPrototypeOf } = Reflect;
export const { getOwnPropertySymbols, hasOwn, is, keys } = Object;
export const { isArray } = Array;
export const { isView } = ArrayBuffer;
export const { floor, max, min, round, sqrt } = Math;
export const { parseFloat, parseInt } = Number;
export const { stringify } = JSON;
export const { toPrimitive, toStringTag } = Symbol;
export const NativeError = Error;
export const NativeNumber = Number;
export const NativePromise = Promise;
export const NativeString = String;
export const NativeUint8Array = Uint8Array;
export const now = performance.now.bind(performance);

export const charCodeAt = uncurry(String.prototype.charCodeAt);
export const codePointAt = uncurry(String.prototype.codePointAt);
export const endsWith = uncurry(String.prototype.endsWith);
export const includes = uncurry(String.prototype.includes);
export const indexOf = uncurry(String.prototype.indexOf);
export const normalize = uncurry(String.prototype.normalize as (form: string) => string);
export const padStart = uncurry(String.prototype.padStart);
export const repeat = uncurry(String.prototype.repeat);
export const slice = uncurry(String.prototype.slice);
export const startsWith = uncurry(String.prototype.startsWith);
export const toLowerCase = uncurry(String.prototype.toLowerCase);
export const toUpperCase = uncurry(String.prototype.toUpperCase);
export const numberToString = uncurry(Number.prototype.toString);
export const toFixed = uncurry(Number.prototype.toFixed);
export const functionSource = uncurry(Function.prototype.toString);
export const isEnumerable = uncurry(Object.prototype.propertyIsEnumerable);
export const exec = uncurry(RegExp.prototype.exec);
export const promiseThen = uncurry(Promise.prototype.then);
export const join = uncurry(Array.prototype.join) as (
  items: ArrayLike<string>,
  separator: string,
) => string;
export const sort = uncurry(Array.prototype.sort) as (
  items: ArrayLike<string>,
  compare?: (a: string, b: string) => number,
) => void;
export const listIndexOf = uncurry(Array.prototype.indexOf) as <T>(
  items: ArrayLike<T>,
  item: T,
) => number;

/** A built-in getter as a function of its receiver. Call this only while starting up. */
export function captureGetter<T>(prototype: object, key: PropertyKey): (self: object) => T {
  return uncurry(getOwnPropertyDescriptor(prototype, key)?.get as () => T);
}

/** An array with no prototype, so that writing to it meets no inherited setter. */
export interface List<T> {
  length: number;
  [index: number]: T;
}

export function list<T>(...items: T[]): List<T> {
  setPrototypeOf(items, null);
  return items;
}

export function push<T>(items: List<T>, item: T): void {
  items[items.length] = item;
}

export function each<T>(items: ArrayLike<T>, visit: (item: T, index: number) => void): void {
  for (let index = 0; index < items.length; index++) visit(items[index] as T, index);
}

export function mapList<T, U>(items: ArrayLike<T>, change: (item: T, index: number) => U): List<U> {
  const changed = list<U>();
  for (let index = 0; index < items.length; index++)
    changed[index] = change(items[index] as T, index);
  return changed;
}

const ArrayPrototype = Array.prototype;

/** Turns a finished list into an ordinary array, in place. */
export function toArray<T>(items: List<T>): T[] {
  setPrototypeOf(items, ArrayPrototype);
  return items as T[];
}

/** Removes a record's prototype, so that its absent fields stay absent. */
export function bare<T extends object>(record: T): T {
  setPrototypeOf(record, null);
  return record;
}

export function replaceAll(text: string, search: string, replacement: string): string {
  let result = '';
  let start = 0;
  for (let at = indexOf(text, search); at !== -1; at = indexOf(text, search, start)) {
    result += slice(text, start, at) + replacement;
    start = at + search.length;
  }
  return result + slice(text, start);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

function copyOfMethods(prototype: object): object {
  return Object.create(null, Object.getOwnPropertyDescriptors(prototype)) as object;
}

const NativeMap = Map;
const NativeWeakMap = WeakMap;
const mapMethods = copyOfMethods(Map.prototype);
const weakMapMethods = copyOfMethods(WeakMap.prototype);

export type SafeMap<K, V> = Pick<Map<K, V>, 'get' | 'set' | 'has' | 'delete' | 'forEach' | 'size'>;

export function safeMap<K, V>(): SafeMap<K, V> {
  const map = new NativeMap<K, V>();
  setPrototypeOf(map, mapMethods);
  return map;
}

export function safeWeakMap<K extends object, V>(): WeakMap<K, V> {
  const map = new NativeWeakMap<K, V>();
  setPrototypeOf(map, weakMapMethods);
  return map;
}
