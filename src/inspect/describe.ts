/** Walks a value and records its shape, firing no trap and calling no getter unless asked to. */

import { paint } from './colors.ts';
import { addContents, addElements, addViewFields, alignElements } from './contents.ts';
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
  regExpText,
  setSize,
  typedArrayName,
  unbox,
  type Kind,
} from './kinds.ts';
import { layout } from './layout.ts';
import {
  apply,
  getPrototypeOf,
  hasOwn,
  is,
  isObject,
  list,
  mapList,
  push,
  repeat,
  safeMap,
  toLowerCase,
  toStringTag,
} from './shared/primordials.ts';
import {
  describeProperty,
  failureText,
  inheritedProperties,
  ownProperties,
  type Property,
} from './properties.ts';
import { proxyDetails } from './proxies.ts';
import { ownConstructor, ownSlot, peek, peekDirect, peekText } from './reflect.ts';
import { DEFAULTS, readOptions, type Settings } from './settings.ts';
import { group, sequence, type Shape } from './shape.ts';
import { plural, primitiveText, separateDigits } from './text.ts';
import type { Walk } from './walk.ts';

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');
const MAX_DEPTH = 200;
const MAX_VALUES = 50_000;
/** Inherited members count for no depth, as in Node, so a getter could nest them without end. */
const MAX_INHERITED_NESTING = 6;

export function shapeOf(value: unknown, settings: Settings): Shape {
  if (!isObject(value)) return describePrimitive(value, settings);
  const depth = settings.depth > MAX_DEPTH ? MAX_DEPTH : settings.depth;
  return describe(
    value,
    { ...settings, depth, ancestors: undefined, references: safeMap(), values: 0, describe },
    0,
  );
}

function describePrimitive(value: unknown, settings: Settings): Shape {
  const type = typeof value;
  if (typeof value === 'string') return { type: 'quoted', value };
  const separated = settings.numericSeparator && (type === 'number' || type === 'bigint');
  const text = primitiveText(value);
  return paint(settings, separated ? separateDigits(text) : text, value === null ? 'null' : type);
}

function textOf(value: unknown, settings: Settings): string {
  return layout(shapeOf(value, settings), false, settings);
}

function describe(value: unknown, walk: Walk, level: number): Shape {
  walk.values++;
  if (!isObject(value)) return describePrimitive(value, walk);
  const { ancestors } = walk;
  try {
    return (
      describeProxy(value, walk, level) ??
      describeCustom(value, walk, level) ??
      describeObject(value, walk, level)
    );
  } catch (error) {
    return failureText(error);
  } finally {
    walk.ancestors = ancestors;
  }
}

function describeProxy(value: object, walk: Walk, level: number): Shape | undefined {
  const proxy = proxyDetails(value);
  if (!proxy) return undefined;
  if (proxy.revoked) return paint(walk, '<Revoked Proxy>');
  if (!walk.showProxy) {
    let { target } = proxy;
    let layers = 1;
    for (let inner; (inner = proxyDetails(target)) && !inner.revoked; layers++)
      target = inner.target;
    return sequence(repeat('Proxy(', layers), describe(target, walk, level), repeat(')', layers));
  }
  if (level > walk.depth) return paint(walk, 'Proxy [Array]');
  const pair = group('proxy', level, 'Proxy [', ']');
  pair.items = list(
    describe(proxy.target, walk, level + 1),
    describe(proxy.handler, walk, level + 1),
  );
  return pair;
}

/** `util.inspect`, which a custom method is handed too. */
export function inspect(value: unknown, options?: unknown): string {
  return textOf(value, { ...DEFAULTS, ...readOptions(options) });
}

function describeCustom(object: object, walk: Walk, level: number): Shape | undefined {
  const custom = walk.customInspect && peekDirect(object, CUSTOM);
  if (typeof custom !== 'function' || proxyDetails(custom)) return undefined;
  const type = ownConstructor(object);
  if (type && peek(type, 'prototype') === object) return undefined;
  // Node gives these a method of its own; a browser does not, and both must print alike.
  const kind = kindOf(object);
  if (kind === 'URL' || kind === 'URLSearchParams') return undefined;
  const unlimited = walk.depth === MAX_DEPTH;
  const options = {
    ...readOptions(walk),
    depth: unlimited ? null : walk.depth,
    stylize: (text: string, style = '') => paint(walk, text, style),
  };
  const depth = unlimited ? null : walk.depth - level;
  const result: unknown = apply(custom, object, [depth, options, inspect]);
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
  return `Object <${parent ?? textOf(prototype, { ...walk, depth: -1, customInspect: false })}>`;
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
      return boxedHeading(identity, kind, textOf(unbox(object), { ...walk, colors: false }));
    default:
      return '';
  }
}

/** How many things an object holds apart from its properties, where that can be none. */
function sizeOf(object: object, kind: Kind): number | undefined {
  if (kind === 'Array' || kind === 'TypedArray') return lengthOf(object, kind);
  return kind === 'Map' ? mapSize(object) : kind === 'Set' ? setSize(object) : undefined;
}

function opening(object: object, kind: Kind, title: string, sizedTitle: string): string {
  if (kind === 'Array' || kind === 'TypedArray') return title === 'Array' ? '[' : `${sizedTitle} [`;
  if (kind === 'Iterator') return `[${peekText(object, toStringTag)}] {`;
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
  return paint(walk, `[Circular *${ancestor.group.reference}]`);
}

function describeObject(object: object, walk: Walk, level: number): Shape {
  const cycle = describeCycle(object, walk);
  if (cycle) return cycle;
  const kind = kindOf(object);
  const identity = identify(object, walk.showHidden);
  const nesting = (walk.ancestors?.nesting ?? 0) + 1;
  const tooDeep =
    level > walk.depth || nesting > walk.depth + MAX_INHERITED_NESTING || walk.values > MAX_VALUES;
  const inherited =
    walk.showHidden && !tooDeep && identity.name ? inheritedProperties(object) : list<Property>();
  identity.name ??= chainName(object, walk, level);
  const fallback = typedArrayName(object) ?? kind;
  const title = heading(identity, fallback);
  const base = baseOf(object, kind, identity, walk);
  const size = sizeOf(object, kind);
  const indexed = kind === 'Array' || kind === 'TypedArray';
  const showsView = kind === 'TypedArray' && walk.showHidden;
  const sizedTitle = size === undefined ? title : heading(identity, fallback, `(${size})`);
  const shape = group(
    indexed ? 'array' : 'object',
    level,
    base ? '{' : opening(object, kind, title, sizedTitle),
    indexed ? ']' : '}',
    base && { type: 'block', text: base },
  );

  const properties = ownProperties(object, kind, base, walk);
  if (properties.length + inherited.length === 0 || (tooDeep && kind === 'RegExp')) {
    const style = kind === 'Function' ? 'special' : toLowerCase(kind);
    if (base) return { type: 'block', text: paint(walk, base, style) };
    const noParams = kind === 'URLSearchParams' && entriesOf(object, kind, 1).length === 0;
    if (kind === 'Object' || (size === 0 && !showsView) || noParams)
      return shape.open + shape.close;
  }
  if (tooDeep) return paint(walk, identity.name === null ? title : `[${title}]`);

  shape.reference = walk.references.get(object) ?? 0;
  walk.ancestors = { object, group: shape, nesting, parent: walk.ancestors };
  shape.inherited = mapList(inherited, (property) =>
    describeProperty(property, object, walk, level),
  );
  if (indexed) addElements(shape, object, size!, walk, level + 1);
  else addContents(shape, object, kind, walk, level + 1);
  if (showsView) addViewFields(shape, object, walk, level + 1);
  for (; shape.named < properties.length && shape.named < walk.maxProperties; shape.named++)
    push(shape.items, describeProperty(properties[shape.named]!, object, walk, level + 1));
  const omitted = properties.length - shape.named;
  if (omitted > 0) push(shape.items, `... ${plural(omitted, 'more key')}`);
  if (indexed) alignElements(shape, object);
  return shape;
}
