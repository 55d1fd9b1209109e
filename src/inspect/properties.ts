/** Which named properties an object shows, and how each is described. */

import { paint } from './colors.ts';
import { namedKeys, type Kind } from './kinds.ts';
import {
  apply,
  each,
  hasOwn,
  includes,
  isArray,
  isObject,
  list,
  listIndexOf,
  ownKeys,
  push,
  slice,
  type List,
} from './shared/primordials.ts';
import { proxyDetails } from './proxies.ts';
import { builtInPrototypeName, chainOf, ownSlot, peek, type Slot } from './reflect.ts';
import { sequence, type Shape } from './shape.ts';
import { firstLine, keyText } from './text.ts';
import type { Walk } from './walk.ts';

export interface Property {
  key: string | symbol;
  slot: Slot;
}

const globals = globalThis;
const PROTOTYPES_SHOWN = 3;

export function ownProperties(
  object: object,
  kind: Kind,
  base: string,
  walk: Walk,
): List<Property> {
  const shown = list<Property>();
  const hidden = list<Property>();
  each(namedKeys(object, kind), (key) => {
    const slot = ownSlot(object, key);
    if (!slot) return;
    if (walk.showHidden) return push(shown, { key, slot });
    if (kind === 'Error') {
      const inHeading = key === 'name' || key === 'message' || key === 'stack';
      if (
        inHeading &&
        typeof slot.value === 'string' &&
        (key === 'stack' || includes(base, slot.value))
      )
        return;
      const explains =
        key === 'cause' || (key === 'errors' && (proxyDetails(slot.value) || isArray(slot.value)));
      if (explains && !slot.enumerable) push(hidden, { key, slot });
    }
    if (slot.enumerable) push(shown, { key, slot });
  });
  each(hidden, (property) => push(shown, property));
  return shown;
}

/** What `showHidden` adds from the nearest prototypes that are not built in: all but methods. */
export function inheritedProperties(object: object): List<Property> {
  const shown = list<Property>();
  const met = list<string | symbol>('constructor');
  const chain = chainOf(object);
  for (let index = 1; index < chain.length && index <= PROTOTYPES_SHOWN; index++) {
    const link = chain[index]!;
    if (hasOwn(globals, builtInPrototypeName(link))) break;
    each(ownKeys(link), (key) => {
      if (hasOwn(object, key) || listIndexOf(met, key) !== -1) return;
      push(met, key);
      const slot = ownSlot(link, key);
      if (slot && typeof slot.value !== 'function') push(shown, { key, slot });
    });
  }
  return shown;
}

export function failureText(error: unknown): string {
  const reason = isObject(error) ? peek(error, 'message') : error;
  return `<Inspection threw (${typeof reason === 'string' ? firstLine(reason) : 'a value'})>`;
}

/** Calls a getter on `receiver` only if the `getters` option asks for it. */
export function describeSlot(
  slot: Slot | undefined,
  receiver: object,
  walk: Walk,
  level: number,
): Shape {
  if (!slot?.accessor) return walk.describe(slot?.value, walk, level);
  const { accessor, getter } = slot;
  const label = paint(walk, accessor);
  const wanted =
    walk.getters === true || walk.getters === (accessor === '[Getter]' ? 'get' : 'set');
  // Calling a getter that is itself a proxy would fire a trap.
  if (!wanted || !getter || proxyDetails(getter)) return label;
  let shape: Shape;
  try {
    const value: unknown = apply(getter, receiver, []);
    shape = walk.describe(value, walk, level);
    if (isObject(value)) return sequence(label, ' ', shape);
  } catch (error) {
    shape = failureText(error);
  }
  return sequence(`${paint(walk, `${slice(accessor, 0, -1)}:`)} `, shape, paint(walk, ']'));
}

export function describeProperty(
  { key, slot }: Property,
  receiver: object,
  walk: Walk,
  level: number,
): Shape {
  const name = keyText(key, slot.enumerable, walk);
  const value = describeSlot(slot, receiver, walk, level);
  if (slot.accessor || slot.value === undefined) return sequence(name, ': ', value);
  return { type: 'field', name, value };
}
