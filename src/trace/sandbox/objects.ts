/** Names objects, and describes them for the diagram, without running any of the snippet's code. */
import {
  bare,
  each,
  hasOwn,
  isObject,
  list,
  listIndexOf,
  max,
  push,
  safeMap,
  safeWeakMap,
  toArray,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import { constructorName, ownConstructor, peekText } from '../../inspect/reflect.ts';
import type { ObjectView } from '../shared/step.ts';
import { builtInName, ownDescriptor } from './built-ins.ts';
import { accessorText, isError, keyText, preview, shorten, someKeys } from './preview.ts';

const MAX_MEMBERS = 6;

interface Identity {
  id: number;
  name: string;
}

const hints = safeWeakMap<object, string>();
const identities = safeWeakMap<object, Identity>();
const uses = safeMap<string, number>();
let nextId = 1;

/** Only the first suggestion counts. */
export function suggestName(value: unknown, name: string | undefined): void {
  if (name && isObject(value) && !hints.has(value)) hints.set(value, name);
}

function intrinsicName(object: object): string | undefined {
  if (proxyDetails(object)) return undefined;
  if (typeof object === 'function') return builtInName(object) ?? peekText(object, 'name');
  const type = ownConstructor(object);
  const owns = type && ownDescriptor(type, 'prototype')?.value === object;
  return (
    builtInName(object) ??
    (owns ? `${peekText(type, 'name') || '(anonymous)'}.prototype` : undefined)
  );
}

export function identify(object: object): Identity {
  let identity = identities.get(object);
  if (identity) return identity;
  const given = intrinsicName(object) || hints.get(object);
  const base = shorten(
    given || (proxyDetails(object) ? 'Proxy' : (constructorName(object) ?? 'Object')),
  );
  const use = (uses.get(base) ?? 0) + 1;
  uses.set(base, use);
  identity = { id: nextId++, name: given && use === 1 ? base : `${base} #${use}` };
  identities.set(object, identity);
  return identity;
}

function memberOf(object: object, key: PropertyKey): ObjectView['members'][number] {
  // Even its descriptor would make the engine write an error's stack early.
  if (key === 'stack' && isError(object)) {
    return { key, kind: 'value', preview: '…' };
  }
  const descriptor = ownDescriptor(object, key)!;
  return 'value' in descriptor
    ? { key: keyText(key), kind: 'value', preview: preview(descriptor.value, 0) }
    : { key: keyText(key), kind: 'accessor', preview: accessorText(descriptor) };
}

/** `trap` is the member to include from a proxy's handler. */
export function viewOf(object: object, key: PropertyKey | undefined, trap?: string): ObjectView {
  const { id, name } = identify(object);
  const members = list<ObjectView['members'][number]>();
  const view: ObjectView = bare({ id, name, members: members as ObjectView['members'], more: 0 });
  const proxy = proxyDetails(object);
  if (proxy) {
    suggestName(proxy.target, `target of ${name}`);
    suggestName(proxy.handler, `handler of ${name}`);
    if (trap !== undefined && !proxy.revoked) view.handler = viewOf(proxy.handler, trap);
  } else {
    const { keys, total } = someKeys(object, builtInName(object) ? 0 : MAX_MEMBERS);
    if (key !== undefined && listIndexOf(keys, key) === -1) push(keys, key);
    each(keys, (shown) => {
      if (hasOwn(object, shown)) push(members, memberOf(object, shown));
    });
    view.more = max(0, total - members.length);
  }
  toArray(members);
  return view;
}
