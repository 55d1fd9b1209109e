/** Walks a value and records its shape, firing no trap and calling no getter. */

import { addContents, addElements, alignElements } from './contents.ts';
import {
  boxedHeading,
  errorHeading,
  functionHeading,
  heading,
  identify,
  type Identity,
} from './headings.ts';
import {
  dateText,
  dateTime,
  entriesOf,
  kindOf,
  lengthOf,
  mapSize,
  namedKeys,
  regExpText,
  setSize,
  typedArrayName,
  unbox,
  type Kind,
} from './kinds.ts';
import { layout } from './layout.ts';
import {
  apply,
  each,
  getPrototypeOf,
  hasOwn,
  includes,
  is,
  isArray,
  isObject,
  list,
  push,
  repeat,
  safeMap,
  type List,
} from './shared/primordials.ts';
import { proxyDetails } from './proxies.ts';
import { ownConstructor, ownSlot, peek, peekDirect, type Slot } from './reflect.ts';
import { DEFAULTS, depthOption, type Settings } from './settings.ts';
import { group, sequence, type Shape } from './shape.ts';
import { firstLine, keyText, plural, primitiveText } from './text.ts';
import { describeSlot, type Walk } from './walk.ts';

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');
const MAX_DEPTH = 200;
const MAX_VALUES = 50_000;

export function shapeOf(value: unknown, settings: Settings): Shape {
  if (!isObject(value)) return describePrimitive(value);
  const depth = settings.depth > MAX_DEPTH ? MAX_DEPTH : settings.depth;
  return describe(
    value,
    { ...settings, depth, ancestors: undefined, references: safeMap(), values: 0, describe },
    0,
  );
}

function describePrimitive(value: unknown): Shape {
  return typeof value === 'string' ? { type: 'quoted', value } : primitiveText(value);
}

function describe(value: unknown, walk: Walk, level: number): Shape {
  walk.values++;
  if (!isObject(value)) return describePrimitive(value);
  const { ancestors } = walk;
  try {
    return (
      describeProxy(value, walk, level) ??
      describeCustom(value, walk, level) ??
      describeObject(value, walk, level)
    );
  } catch (error) {
    const reason = isObject(error) ? peek(error, 'message') : error;
    return `<Inspection threw (${typeof reason === 'string' ? firstLine(reason) : 'a value'})>`;
  } finally {
    walk.ancestors = ancestors;
  }
}

function describeProxy(value: object, walk: Walk, level: number): Shape | undefined {
  const proxy = proxyDetails(value);
  if (!proxy) return undefined;
  if (proxy.revoked) return '<Revoked Proxy>';
  if (!walk.showProxy) {
    let { target } = proxy;
    let layers = 1;
    for (let inner; (inner = proxyDetails(target)) && !inner.revoked; layers++)
      target = inner.target;
    return sequence(repeat('Proxy(', layers), describe(target, walk, level), repeat(')', layers));
  }
  if (level > walk.depth) return 'Proxy [Array]';
  const pair = group('Proxy [', ']');
  pair.items = list(
    describe(proxy.target, walk, level + 1),
    describe(proxy.handler, walk, level + 1),
  );
  return pair;
}

/** The `inspect` that a custom method is handed. */
function inspect(value: unknown, options?: unknown): string {
  return layout(shapeOf(value, { ...DEFAULTS, depth: depthOption(options) }));
}

function stylize(text: string): string {
  return text;
}

function describeCustom(object: object, walk: Walk, level: number): Shape | undefined {
  const custom = walk.customInspect && peekDirect(object, CUSTOM);
  if (typeof custom !== 'function' || proxyDetails(custom)) return undefined;
  const type = ownConstructor(object);
  if (type && peek(type, 'prototype') === object) return undefined;
  // Node gives these a method of its own; a browser does not, and both must print alike.
  const kind = kindOf(object);
  if (kind === 'URL' || kind === 'URLSearchParams') return undefined;
  const options = { depth: walk.depth, colors: false, stylize };
  const result: unknown = apply(custom, object, [walk.depth - level, options, inspect]);
  if (result === object) return undefined;
  return typeof result === 'string'
    ? { type: 'block', text: result }
    : describe(result, walk, level);
}

/** Names a prototype chain that has no constructor, such as `Object <[Object: null prototype] {}>`. */
function chainName(object: object, walk: Walk, level: number): string | null {
  const prototype = getPrototypeOf(object);
  if (!prototype) return null;
  if (level > walk.depth) return 'Object <Complex prototype>';
  const parent = proxyDetails(prototype) ? 'Proxy' : chainName(prototype, walk, level + 1);
  return `Object <${parent ?? layout(shapeOf(prototype, { ...DEFAULTS, depth: -1, customInspect: false }))}>`;
}

/** The text of an object that needs no brackets until it has properties. */
function baseOf(object: object, kind: Kind, identity: Identity, walk: Walk): string {
  switch (kind) {
    case 'Function':
      return functionHeading(object, identity);
    case 'Error':
      return errorHeading(object, identity, walk.stacks);
    case 'Date':
    case 'RegExp': {
      const title = heading(identity, kind);
      const prefix = title === kind ? '' : `${title} `;
      if (kind === 'RegExp') return prefix + regExpText(object);
      return prefix + (is(dateTime(object), NaN) ? 'Invalid Date' : dateText(object));
    }
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'Symbol':
    case 'BigInt':
      return boxedHeading(identity, kind, unbox(object));
    default:
      return '';
  }
}

/** How many things an object holds apart from its properties, where that can be none. */
function sizeOf(object: object, kind: Kind): number | undefined {
  if (kind === 'Array' || kind === 'TypedArray') return lengthOf(object, kind);
  return kind === 'Map' ? mapSize(object) : kind === 'Set' ? setSize(object) : undefined;
}

interface Property {
  key: string | symbol;
  slot: Slot;
}

function propertiesOf(object: object, kind: Kind, base: string, walk: Walk): List<Property> {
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

function opening(object: object, kind: Kind, title: string, sizedTitle: string): string {
  if (kind === 'Array' || kind === 'TypedArray') return title === 'Array' ? '[' : `${sizedTitle} [`;
  if (title !== 'Object') return `${sizedTitle} {`;
  const isArguments = hasOwn(object, 'length') && ownSlot(object, 'callee')?.enumerable === false;
  return isArguments ? '[Arguments] {' : '{';
}

function describeCycle(object: object, walk: Walk): string | undefined {
  let ancestor = walk.ancestors;
  while (ancestor && ancestor.object !== object) ancestor = ancestor.parent;
  if (!ancestor) return undefined;
  ancestor.group.reference = walk.references.get(object) ?? walk.references.size + 1;
  walk.references.set(object, ancestor.group.reference);
  return `[Circular *${ancestor.group.reference}]`;
}

function describeObject(object: object, walk: Walk, level: number): Shape {
  const cycle = describeCycle(object, walk);
  if (cycle) return cycle;
  const kind = kindOf(object);
  const identity = identify(object, walk.showHidden);
  identity.name ??= chainName(object, walk, level);
  const fallback = typedArrayName(object) ?? kind;
  const title = kind === 'Iterator' ? `[${identity.tag}]` : heading(identity, fallback);
  const base = baseOf(object, kind, identity, walk);
  const size = sizeOf(object, kind);
  const indexed = kind === 'Array' || kind === 'TypedArray';
  const sizedTitle = size === undefined ? title : heading(identity, fallback, `(${size})`);
  const baseShape: Shape = base && { type: 'block', text: base };
  const shape = group(
    base ? '{' : opening(object, kind, title, sizedTitle),
    indexed ? ']' : '}',
    baseShape,
  );

  const properties = propertiesOf(object, kind, base, walk);
  if (properties.length === 0) {
    if (base) return baseShape;
    const noParams = kind === 'URLSearchParams' && entriesOf(object, kind, 1).length === 0;
    if (kind === 'Object' || size === 0 || noParams) return shape.open + shape.close;
  }
  if (level > walk.depth || walk.values > MAX_VALUES) {
    return kind === 'RegExp'
      ? base
      : identity.name === null || kind === 'Iterator'
        ? title
        : `[${title}]`;
  }

  shape.reference = walk.references.get(object) ?? 0;
  walk.ancestors = { object, group: shape, parent: walk.ancestors };
  if (indexed) addElements(shape, object, size!, walk, level + 1);
  else addContents(shape, object, kind, walk, level + 1);
  for (let index = 0; index < properties.length && index < walk.maxProperties; index++) {
    const { key, slot } = properties[index]!;
    push(
      shape.items,
      sequence(keyText(key, slot.enumerable), ': ', describeSlot(slot, walk, level + 1)),
    );
  }
  const omitted = properties.length - walk.maxProperties;
  if (omitted > 0) push(shape.items, `... ${plural(omitted, 'more key')}`);
  if (indexed) alignElements(shape, object, walk);
  return shape;
}
