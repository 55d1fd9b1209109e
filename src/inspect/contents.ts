/** What each kind of built-in object holds, apart from its named properties. */

import { paint } from './colors.ts';
import { remainingOf } from './iterators.ts';
import {
  bufferLength,
  entriesOf,
  mapSize,
  presentIndexes,
  setSize,
  TYPED_ARRAY_FIELDS,
  URL_FIELDS,
  VIEW_FIELDS,
  type Kind,
} from './kinds.ts';
import {
  each,
  join,
  list,
  min,
  NativeUint8Array,
  numberToString,
  padStart,
  push,
  replaceAll,
  mapList,
} from './shared/primordials.ts';
import { observe } from './promises.ts';
import { describeSlot } from './properties.ts';
import { ownSlot } from './reflect.ts';
import { group as newGroup, sequence, type Group, type Shape } from './shape.ts';
import { plural } from './text.ts';
import type { Walk } from './walk.ts';

function addRemainder(group: Group, count: number): void {
  if (count > 0) push(group.items, `... ${plural(count, 'more item')}`);
}

export function addElements(
  group: Group,
  array: object,
  length: number,
  walk: Walk,
  level: number,
): void {
  const { items } = group;
  const limit = walk.maxArrayLength;
  let next = 0;
  const addHoles = (count: number): void =>
    push(items, paint(walk, `<${plural(count, 'empty item')}>`, 'undefined'));
  each(presentIndexes(array, length, limit), (index) => {
    if (items.length < limit && index > next) {
      addHoles(index - next);
      next = index;
    }
    if (items.length === limit) return;
    push(items, describeSlot(ownSlot(array, index), array, walk, level));
    next++;
  });
  if (items.length === limit) addRemainder(group, length - next);
  else if (next < length) addHoles(length - next);
}

/** Numbers line up on the right, if every item is one. */
export function alignElements(group: Group, array: object): void {
  group.numeric = true;
  for (let index = group.items.length + group.inherited.length; index--;) {
    const type = typeof ownSlot(array, index)?.value;
    group.numeric &&= type === 'number' || type === 'bigint';
  }
}

function hiddenField(name: string, value: Shape, walk: Walk): Shape {
  return sequence(paint(walk, `[${name}]`, 'string'), ': ', value);
}

/** What `showHidden` adds to a typed array. Its buffer does not repeat the bytes. */
export function addViewFields({ items }: Group, array: object, walk: Walk, level: number): void {
  each(TYPED_ARRAY_FIELDS, ({ name, read }) => {
    const value = read(array);
    const shape =
      name === 'buffer'
        ? sequence(
            'ArrayBuffer { [byteLength]: ',
            walk.describe(bufferLength(value as object), walk, level),
            ' }',
          )
        : walk.describe(value, walk, level);
    push(items, hiddenField(name, shape, walk));
  });
}

/** Adds what an iterator has yet to give, and says whether that is known. */
function addRemaining(group: Group, iterator: object, walk: Walk, level: number): boolean {
  const remaining = remainingOf(iterator);
  if (!remaining) return false;
  const { items, pairs } = remaining;
  const describe = (value: unknown): Shape => walk.describe(value, walk, level);
  if (pairs) group.open = replaceAll(group.open, 'Iterator', 'Entries');
  for (let index = 0; index < min(items.length, walk.maxArrayLength); index++) {
    const item = items[index];
    push(
      group.items,
      pairs
        ? {
            ...newGroup('pair', group.level, '[', ']'),
            items: mapList(item as unknown[], describe),
          }
        : describe(item),
    );
  }
  addRemainder(group, items.length - group.items.length);
  return true;
}

function bytesText(buffer: object, walk: Walk): string {
  const limit = walk.maxArrayLength;
  const length = bufferLength(buffer);
  let bytes: Uint8Array;
  try {
    bytes = new NativeUint8Array(buffer as ArrayBuffer);
  } catch {
    return paint(walk, '(detached)');
  }
  const pairs = list<string>();
  for (let at = 0; at < min(length, limit); at++)
    push(pairs, padStart(numberToString(bytes[at]!, 16), 2, '0'));
  const rest = length > limit ? ` ... ${plural(length - limit, 'more byte')}` : '';
  return `${paint(walk, '[Uint8Contents]')}: <${join(pairs, ' ')}${rest}>`;
}

function addPromiseState({ items }: Group, promise: object, walk: Walk, level: number): void {
  push(items, paint(walk, '<unknown>'));
  const { onUpdate, ancestors } = walk;
  if (!onUpdate) return;
  observe(promise, ({ state, value }) => {
    const shape =
      state === 'pending'
        ? paint(walk, '<pending>')
        : walk.describe(value, { ...walk, ancestors }, level);
    items[0] = state === 'rejected' ? sequence(paint(walk, '<rejected>'), ' ', shape) : shape;
    onUpdate();
  });
}

export function addContents(
  group: Group,
  object: object,
  kind: Kind,
  walk: Walk,
  level: number,
): void {
  const { items } = group;
  switch (kind) {
    case 'Map':
    case 'Set':
    case 'URLSearchParams':
      each(entriesOf(object, kind, walk.maxArrayLength), ({ key, value }) => {
        const first = walk.describe(key, walk, level);
        push(
          items,
          kind === 'Set' ? first : sequence(first, ' => ', walk.describe(value, walk, level)),
        );
      });
      if (kind !== 'URLSearchParams')
        addRemainder(group, (kind === 'Map' ? mapSize : setSize)(object) - items.length);
      return;
    case 'WeakMap':
    case 'WeakSet':
    case 'Iterator':
      if (!addRemaining(group, object, walk, level)) push(items, paint(walk, '<items unknown>'));
      return;
    case 'Promise':
      return addPromiseState(group, object, walk, level);
    case 'ArrayBuffer':
      push(items, bytesText(object, walk));
      return push(
        items,
        hiddenField('byteLength', walk.describe(bufferLength(object), walk, level), walk),
      );
    case 'DataView':
    case 'URL':
      return each(kind === 'URL' ? URL_FIELDS : VIEW_FIELDS, ({ name, read }) => {
        const shape = walk.describe(read(object), walk, level);
        push(items, kind === 'URL' ? sequence(name, ': ', shape) : hiddenField(name, shape, walk));
      });
  }
}
