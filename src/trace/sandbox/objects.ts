/** Describes objects for the diagram, without running any of the snippet's code. */
import {
  bare,
  each,
  hasOwn,
  list,
  listIndexOf,
  max,
  push,
  toArray,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { ObjectView } from '../shared/step.ts';
import { builtInName, ownDescriptor } from './built-ins.ts';
import { identify, nameParts } from './names.ts';
import { accessorText, isError, keyText, preview, someKeys } from './preview.ts';
import { linksOf } from './resolve.ts';

const MAX_MEMBERS = 6;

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

/** A handler that is an instance of a class inherits its traps. */
function handlerView(handler: object, trap: string): ObjectView {
  const view = viewOf(handler, trap);
  const links = linksOf(handler);
  let at = 0;
  while (at < links.length && !proxyDetails(links[at]) && !hasOwn(links[at]!, trap)) at++;
  if (at === 0 || at === links.length || proxyDetails(links[at])) return view;
  const members = list<ObjectView['members'][number]>();
  push(members, { key: trap, kind: 'value', preview: `from ${identify(links[at]!).name}` });
  each(view.members, (member) => push(members, member));
  view.members = toArray(members);
  return view;
}

/** `trap` is the member to include from a proxy's handler. */
export function viewOf(object: object, key: PropertyKey | undefined, trap?: string): ObjectView {
  const { id, name } = identify(object);
  const members = list<ObjectView['members'][number]>();
  const view: ObjectView = bare({ id, name, members: members as ObjectView['members'], more: 0 });
  const proxy = proxyDetails(object);
  if (proxy) {
    nameParts(object);
    if (trap !== undefined && !proxy.revoked) view.handler = handlerView(proxy.handler, trap);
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
