import {
  bare,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isObject,
  ownKeys,
  safeMap,
  safeWeakMap,
  type SafeMap,
} from '../../inspect/shared/primordials.ts';
import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../sandbox/shared/globals.ts';

interface BuiltIn {
  name: string;
  /** Each member's first value or getter, by which a patched one is recognised. */
  members: SafeMap<PropertyKey, unknown>;
}

const builtIns = safeWeakMap<object, BuiltIn>();

export function ownDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = getOwnPropertyDescriptor(object, key);
  return descriptor && bare(descriptor);
}

function learn(object: unknown, name: string): void {
  if (!isObject(object) || builtIns.has(object)) return;
  const members = safeMap<PropertyKey, unknown>();
  for (const key of ownKeys(object)) {
    const descriptor = ownDescriptor(object, key);
    members.set(key, descriptor?.get ?? descriptor?.value);
  }
  builtIns.set(object, { name, members });
  learn(members.get('prototype'), `${name}.prototype`);
}

/** Call this before the snippet runs. */
export function learnBuiltIns(): void {
  const names = [...LANGUAGE_GLOBALS, ...HOST_GLOBALS].filter(
    (name) => name !== 'globalThis' && name !== 'self',
  );
  for (const name of names) learn(Reflect.get(globalThis, name), name);
  learn(getPrototypeOf(Uint8Array), 'TypedArray');
  const hidden = {
    Generator: function* () {}.prototype as object,
    AsyncGenerator: async function* () {}.prototype as object,
    ArrayIterator: [].values(),
    MapIterator: new Map().values(),
    SetIterator: new Set().values(),
    StringIterator: ''[Symbol.iterator](),
    Iterator: getPrototypeOf([].values())!,
  };
  for (const [name, heir] of Object.entries(hidden))
    learn(getPrototypeOf(heir), `${name}.prototype`);
}

export function builtInName(object: object): string | undefined {
  return builtIns.get(object)?.name;
}

/** True if the member is one that a built-in came with. */
export function isBuiltInMember(
  owner: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): boolean {
  const members = builtIns.get(owner)?.members;
  return (
    members !== undefined &&
    members.has(key) &&
    members.get(key) === (descriptor.get ?? descriptor.value)
  );
}
