/** What each kind of built-in object holds, apart from its named properties. */

import {
  bufferLength,
  entriesOf,
  mapSize,
  presentIndexes,
  setSize,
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
} from './shared/primordials.ts';
import { observe } from './promises.ts';
import { ownSlot } from './reflect.ts';
import { sequence, type Group } from './shape.ts';
import { plural } from './text.ts';
import { describeSlot, type Walk } from './walk.ts';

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
  const limit = walk.maxItems;
  let next = 0;
  each(presentIndexes(array, length, limit), (index) => {
    if (items.length < limit && index > next) {
      push(items, `<${plural(index - next, 'empty item')}>`);
      next = index;
    }
    if (items.length === limit) return;
    push(items, describeSlot(ownSlot(array, index), walk, level));
    next++;
  });
  if (items.length === limit) addRemainder(group, length - next);
  else if (next < length) push(items, `<${plural(length - next, 'empty item')}>`);
}

/** Numbers line up on the right, if every item is one. */
export function alignElements(group: Group, array: object, walk: Walk): void {
  group.overflows = group.items.length > walk.maxItems;
  group.align = 'right';
  each(group.items, (_, index) => {
    const type = typeof ownSlot(array, index)?.value;
    if (type !== 'number' && type !== 'bigint') group.align = 'left';
  });
}

function bytesText(buffer: object, limit: number): string {
  const length = bufferLength(buffer);
  let bytes: Uint8Array;
  try {
    bytes = new NativeUint8Array(buffer as ArrayBuffer);
  } catch {
    return '(detached)';
  }
  const pairs = list<string>();
  for (let at = 0; at < min(length, limit); at++)
    push(pairs, padStart(numberToString(bytes[at]!, 16), 2, '0'));
  if (length > limit) push(pairs, `... ${plural(length - limit, 'more byte')}`);
  return `[Uint8Contents]: <${join(pairs, ' ')}>`;
}

function addPromiseState({ items }: Group, promise: object, walk: Walk, level: number): void {
  push(items, '<unknown>');
  const { onUpdate, ancestors } = walk;
  if (!onUpdate) return;
  observe(promise, ({ state, value }) => {
    const shape =
      state === 'pending' ? '<pending>' : walk.describe(value, { ...walk, ancestors }, level);
    items[0] = state === 'rejected' ? sequence('<rejected> ', shape) : shape;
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
      each(entriesOf(object, kind, walk.maxItems), ({ key, value }) => {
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
      return push(items, '<items unknown>');
    case 'Promise':
      return addPromiseState(group, object, walk, level);
    case 'ArrayBuffer':
      push(items, bytesText(object, walk.maxItems));
      return push(items, `[byteLength]: ${bufferLength(object)}`);
    case 'DataView':
    case 'URL':
      return each(kind === 'URL' ? URL_FIELDS : VIEW_FIELDS, ({ name, read }) => {
        push(
          items,
          sequence(
            kind === 'URL' ? name : `[${name}]`,
            ': ',
            walk.describe(read(object), walk, level),
          ),
        );
      });
  }
}
