/** Telling built-in kinds of object apart, and reading their internal slots. */

import {
  captureGetter,
  each,
  getPrototypeOf,
  isArray,
  isView,
  list,
  ownKeys,
  push,
  safeWeakMap,
  toStringTag,
  uncurry,
  getOwnPropertySymbols,
  keys,
  charCodeAt,
  hasOwn,
  type List,
} from './shared/primordials.ts';
import { isEnginePlace } from './foreign-frames.ts';
import { chainOf, peek, TypedArrayPrototype } from './reflect.ts';

export type Kind =
  | 'Object'
  | 'Array'
  | 'TypedArray'
  | 'DataView'
  | 'ArrayBuffer'
  | 'Function'
  | 'Error'
  | 'Promise'
  | 'Map'
  | 'Set'
  | 'WeakMap'
  | 'WeakSet'
  | 'Iterator'
  | 'Date'
  | 'RegExp'
  | 'URL'
  | 'URLSearchParams'
  | 'Number'
  | 'String'
  | 'Boolean'
  | 'Symbol'
  | 'BigInt';

type Reader<T = unknown> = (object: object) => T;

function method<T>(prototype: object, key: PropertyKey): Reader<T> {
  return uncurry((prototype as Record<PropertyKey, () => T>)[key]!);
}

export const typedArrayName = captureGetter<string | undefined>(TypedArrayPrototype, toStringTag);
const typedArrayLength = captureGetter<number>(TypedArrayPrototype, 'length');
export const bufferLength = captureGetter<number>(ArrayBuffer.prototype, 'byteLength');
export const mapSize = captureGetter<number>(Map.prototype, 'size');
export const setSize = captureGetter<number>(Set.prototype, 'size');
export const dateTime = method<number>(Date.prototype, 'getTime');
export const dateText = method<string>(Date.prototype, 'toISOString');
const regExpSource = captureGetter<string>(RegExp.prototype, 'source');

function getters(prototype: object, names: string): { name: string; read: Reader }[] {
  return names
    .split(' ')
    .filter((name) => name in prototype)
    .map((name) => ({ name, read: captureGetter(prototype, name) }));
}

export const VIEW_FIELDS = getters(DataView.prototype, 'byteLength byteOffset buffer');
export const TYPED_ARRAY_FIELDS = [
  { name: 'BYTES_PER_ELEMENT', read: (array: object) => peek(array, 'BYTES_PER_ELEMENT') },
  ...getters(TypedArrayPrototype, 'length byteLength byteOffset buffer'),
];
export const URL_FIELDS = getters(
  URL.prototype,
  'href origin protocol username password host hostname port pathname search searchParams hash',
);
const FLAGS = getters(
  RegExp.prototype,
  'hasIndices global ignoreCase multiline dotAll unicode unicodeSets sticky',
);
const FLAG_LETTERS = FLAGS.length === 8 ? 'dgimsuvy' : 'dgimsuy';

export function regExpText(pattern: object): string {
  let text = `/${regExpSource(pattern)}/`;
  each(FLAGS, ({ read }, index) => {
    if (read(pattern)) text += FLAG_LETTERS[index]!;
  });
  return text;
}

export interface Brand {
  kind: Kind;
  /** Throws unless the object really is of this kind. For a boxed primitive, gives its value. */
  read: Reader;
}

const brands = list<Brand>();
const brandByPrototype = safeWeakMap<object, Brand>();

function addBrand(type: { name: string; prototype: object }, read: Reader): void {
  const brand = { kind: type.name as Kind, read };
  push(brands, brand);
  brandByPrototype.set(type.prototype, brand);
}

addBrand(Map, mapSize);
addBrand(Set, setSize);
addBrand(Date, dateTime);
addBrand(RegExp, regExpSource);
addBrand(ArrayBuffer, bufferLength);
for (const type of [WeakMap, WeakSet]) addBrand(type, method(type.prototype, 'has'));
for (const type of [Number, String, Boolean, Symbol, BigInt])
  addBrand(type, method(type.prototype, 'valueOf'));
// Hosts may check these by reading properties, so they are tried on direct instances only.
const urlBrands = safeWeakMap<object, Brand>()
  .set(URL.prototype, { kind: 'URL', read: URL_FIELDS[0]!.read })
  .set(URLSearchParams.prototype, {
    kind: 'URLSearchParams',
    read: method(URLSearchParams.prototype, 'keys'),
  });

const ObjectPrototype = Object.prototype;
const ErrorPrototype = Error.prototype;
const PromisePrototype = Promise.prototype;
const MapIteratorPrototype = getPrototypeOf(new Map().keys());
const SetIteratorPrototype = getPrototypeOf(new Set().keys());
const RegExpPrototype = RegExp.prototype;

function passes(brand: Brand, object: object): boolean {
  try {
    brand.read(object);
    return true;
  } catch {
    return false;
  }
}

/** Failed brand checks are slow, so the prototype chain says which one is worth making. */
function brandOf(object: object, chain: List<object>): Brand | undefined {
  for (let index = 1; index < chain.length; index++) {
    const brand = brandByPrototype.get(chain[index]!);
    if (brand) return passes(brand, object) ? brand : undefined;
  }
  const url = urlBrands.get(getPrototypeOf(object)!);
  if (url && passes(url, object)) return url;
  if (chain[chain.length - 1] === ObjectPrototype || object === RegExpPrototype) return undefined;
  for (let index = 0; index < brands.length; index++) {
    if (passes(brands[index]!, object)) return brands[index];
  }
  return undefined;
}

/** The kind of an object that is not a proxy. */
export function kindOf(object: object): Kind {
  if (typeof object === 'function') return 'Function';
  if (isArray(object)) return 'Array';
  if (isView(object)) return typedArrayName(object) ? 'TypedArray' : 'DataView';
  const prototype = getPrototypeOf(object);
  if (prototype === MapIteratorPrototype || prototype === SetIteratorPrototype) return 'Iterator';
  const chain = chainOf(object);
  for (let index = 1; index < chain.length; index++) {
    if (chain[index] === ErrorPrototype) return 'Error';
    if (chain[index] === PromisePrototype && !hasOwn(object, 'constructor')) return 'Promise';
  }
  return brandOf(object, chain)?.kind ?? 'Object';
}

export function unbox(object: object): unknown {
  return brandOf(object, chainOf(object))?.read(object);
}

function iteration(
  prototype: object,
  sample: Iterable<unknown>,
): { start: Reader<object>; next: Reader<IteratorResult<unknown[]>> } {
  const start = method<object>(prototype, 'entries');
  return { start, next: method(start(sample), 'next') };
}

const ITERATIONS = {
  Map: iteration(Map.prototype, new Map()),
  Set: iteration(Set.prototype, new Set()),
  URLSearchParams: iteration(URLSearchParams.prototype, new URLSearchParams()),
};

/** The first entries of a collection, whatever iterator its class declares. */
export function entriesOf(
  object: object,
  kind: keyof typeof ITERATIONS,
  limit: number,
): List<{ key: unknown; value: unknown }> {
  const { start, next } = ITERATIONS[kind];
  const entries = list<{ key: unknown; value: unknown }>();
  for (const iterator = start(object); entries.length < limit;) {
    const step = next(iterator);
    if (step.done) break;
    push(entries, { key: step.value[0], value: step.value[1] });
  }
  return entries;
}

function isIndex(key: string | symbol): boolean {
  return (
    typeof key === 'string' &&
    charCodeAt(key, 0) <= 57 &&
    `${+key >>> 0}` === key &&
    key !== '4294967295'
  );
}

/** How many numbered elements an array, typed array or boxed string has; otherwise -1. */
export function lengthOf(object: object, kind: Kind): number {
  if (kind === 'TypedArray') return typedArrayLength(object);
  return kind === 'Array' || kind === 'String' ? (object as unknown[]).length : -1;
}

/** Listing keys makes a string for every index, which is too slow past this length. */
const MAX_LISTED_LENGTH = 10_000;

/** Own keys, without the indexes of something that has numbered elements. */
export function namedKeys(object: object, kind: Kind): ArrayLike<string | symbol> {
  const length = lengthOf(object, kind);
  if (length === -1 && kind !== 'Error') return ownKeys(object);
  const named = list<string | symbol>();
  if (length > MAX_LISTED_LENGTH) {
    if (kind !== 'TypedArray') push(named, 'length');
    if (kind === 'Array') each(getOwnPropertySymbols(object), (key) => push(named, key));
    return named;
  }
  each(ownKeys(object), (key) => {
    if (kind === 'Error' ? !isEnginePlace(object, key) : !isIndex(key)) push(named, key);
  });
  return named;
}

/** The first indexes that are present. Holes are stepped over until there are too many. */
export function presentIndexes(object: object, length: number, limit: number): List<number> {
  const found = list<number>();
  let index = 0;
  for (; index < length && index < MAX_LISTED_LENGTH && found.length < limit; index++) {
    if (hasOwn(object, index)) push(found, index);
  }
  if (index < length && found.length < limit) {
    each(keys(object), (key) => {
      if (found.length < limit && isIndex(key) && +key >= index) push(found, +key);
    });
  }
  return found;
}
