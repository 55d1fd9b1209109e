/** The tree behind a logged object, read breadth first until its budget is spent. */

import { shapeOf } from './describe.ts';
import { type Settings } from './settings.ts';
import type { Member, Snapshot, ValueNode } from './shared/entry.ts';
import {
  entriesOf,
  kindOf,
  lengthOf,
  mapSize,
  namedKeys,
  presentIndexes,
  setSize,
} from './kinds.ts';
import { layout } from './layout.ts';
import {
  bare,
  each,
  getPrototypeOf,
  isObject,
  list,
  mapList,
  NativeString,
  push,
  safeMap,
  slice,
  toArray,
  type List,
  type SafeMap,
} from './shared/primordials.ts';
import { proxyDetails } from './proxies.ts';
import { builtInPrototypeName, ownConstructor, ownSlot, peek, peekText } from './reflect.ts';
import type { Shape } from './shape.ts';

/** No further object is opened once the tree has this many members. */
const MEMBER_BUDGET = 300;
const MAX_MEMBERS = 100;
const MAX_PREVIEW = 120;

interface Draft {
  shape: Shape;
  /** The object to open; undefined for a leaf. */
  object: object | undefined;
  members: List<Member> | undefined;
  truncated: boolean;
}

export interface Tree {
  roots: List<number>;
  drafts: List<Draft>;
  indexes: SafeMap<object, number>;
  settings: Settings;
}

function addDraft(tree: Tree, shape: Shape, object?: object): number {
  push(tree.drafts, { shape, object, members: undefined, truncated: object !== undefined });
  return tree.drafts.length - 1;
}

function addValue(tree: Tree, value: unknown, isRoot = false): number {
  if (typeof value === 'string') value = slice(value, 0, MAX_PREVIEW);
  if (!isObject(value)) return addDraft(tree, shapeOf(value, tree.settings));
  let index = tree.indexes.get(value);
  if (index !== undefined) return index;
  const proxy = proxyDetails(value);
  const builtIn = !proxy && !isRoot && builtInPrototypeName(value);
  if (builtIn) index = addDraft(tree, `${builtIn}.prototype`);
  else {
    const type = !proxy && ownConstructor(value);
    const owner = type && peek(type, 'prototype') === value && peekText(type, 'name');
    const shape = owner ? `${owner}.prototype` : shapeOf(value, tree.settings);
    index = addDraft(tree, shape, proxy?.revoked ? undefined : value);
  }
  tree.indexes.set(value, index);
  return index;
}

function addInternal(tree: Tree, members: List<Member>, key: string, value: unknown): void {
  push(members, { key, kind: 'internal', enumerable: false, node: addValue(tree, value) });
}

function addProperty(tree: Tree, members: List<Member>, object: object, key: PropertyKey): void {
  const slot = ownSlot(object, key);
  if (!slot) return;
  push(members, {
    key: clip(NativeString(key)),
    kind: slot.accessor ? 'accessor' : 'property',
    enumerable: slot.enumerable,
    node: slot.accessor ? addDraft(tree, slot.accessor) : addValue(tree, slot.value),
  });
}

/** Adds an object's members, and says whether any were left out. */
function open(tree: Tree, members: List<Member>, object: object): boolean {
  const proxy = proxyDetails(object);
  if (proxy) {
    addInternal(tree, members, '[[Target]]', proxy.target);
    addInternal(tree, members, '[[Handler]]', proxy.handler);
    return false;
  }
  const kind = kindOf(object);
  let size = lengthOf(object, kind);
  if (kind === 'Map' || kind === 'Set') {
    size = (kind === 'Map' ? mapSize : setSize)(object);
    each(entriesOf(object, kind, MAX_MEMBERS), ({ key, value }, index) => {
      const label = kind === 'Map' ? preview(shapeOf(key, tree.settings)) : `${index}`;
      push(members, { key: label, kind: 'entry', enumerable: true, node: addValue(tree, value) });
    });
  } else {
    each(presentIndexes(object, size, MAX_MEMBERS), (index) =>
      addProperty(tree, members, object, index),
    );
  }
  const overflows = members.length === MAX_MEMBERS && size > MAX_MEMBERS;
  const keys = namedKeys(object, kind);
  for (let index = 0; index < keys.length && index < MAX_MEMBERS; index++) {
    addProperty(tree, members, object, keys[index]!);
  }
  addInternal(tree, members, '[[Prototype]]', getPrototypeOf(object));
  return overflows || keys.length > MAX_MEMBERS;
}

/** Undefined when none of the values is an object. */
export function readTree(values: ArrayLike<unknown>, base: Settings): Tree | undefined {
  const objects = list<object>();
  each(values, (value) => {
    if (isObject(value) && objects.length < MAX_MEMBERS) push(objects, value);
  });
  if (objects.length === 0) return undefined;
  const settings = {
    ...base,
    depth: 0,
    maxArrayLength: 8,
    maxProperties: 8,
    customInspect: false,
    stacks: false,
  };
  const tree: Tree = { roots: list(), drafts: list(), indexes: safeMap(), settings };
  tree.roots = mapList(objects, (object) => addValue(tree, object, true));
  for (let index = 0, spent = 0; index < tree.drafts.length && spent < MEMBER_BUDGET; index++) {
    const draft = tree.drafts[index]!;
    if (!draft.object) continue;
    draft.members = list();
    try {
      draft.truncated = open(tree, draft.members, draft.object);
    } catch {
      // An uninitialised module binding cannot be read; the node stays marked as truncated.
    }
    spent += toArray(draft.members).length;
  }
  return tree;
}

function clip(text: string): string {
  return text.length > MAX_PREVIEW ? `${slice(text, 0, MAX_PREVIEW - 1)}…` : text;
}

function preview(shape: Shape): string {
  return clip(layout(shape, true));
}

function drawNode({ shape, members, truncated }: Draft): ValueNode {
  const node = bare<ValueNode>({ preview: preview(shape) });
  if (members) node.members = members as Member[];
  if (truncated) node.truncated = true;
  return node;
}

export function drawTree(tree: Tree): Snapshot {
  return { roots: toArray(tree.roots), nodes: toArray(mapList(tree.drafts, drawNode)) };
}
