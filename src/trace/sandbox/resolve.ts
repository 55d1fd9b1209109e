/** Works out where a lookup will end if no trap steps in. A trap that does says so itself. */
import {
  bare,
  getPrototypeOf,
  isObject,
  list,
  push,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Resolution } from '../shared/step.ts';
import { builtInName, isBuiltInMember, ownDescriptor } from './built-ins.ts';
import { lengthOf } from './preview.ts';

const MAX_LINKS = 100;
const toObject = Object;
const ObjectPrototype = Object.prototype;

/** The object, then each prototype or proxy target. A primitive starts at its prototype. */
export function linksOf(receiver: unknown): List<object> {
  const links = list<object>();
  if (receiver === null || receiver === undefined) return links;
  let link = isObject(receiver) ? receiver : getPrototypeOf(toObject(receiver) as object);
  while (link && links.length < MAX_LINKS) {
    push(links, link);
    const proxy = proxyDetails(link);
    link = proxy ? (proxy.revoked ? null : proxy.target) : getPrototypeOf(link);
  }
  return links;
}

export interface Lookup {
  resolution: Resolution | undefined;
  /** The plain value that was found. */
  value: unknown;
  routine: boolean;
}

function isIndexOrLength(key: PropertyKey): boolean {
  return key === 'length' || (typeof key === 'string' && key !== '' && +key >= 0);
}

/** `trap` names the operation. The search begins at link `from`, which only `super` moves. */
export function resolve(
  receiver: unknown,
  links: List<object>,
  key: PropertyKey,
  trap: string,
  from: number,
): Lookup {
  const lookup: Lookup = { resolution: undefined, value: undefined, routine: false };
  if (typeof receiver === 'string' && isIndexOrLength(key)) {
    lookup.value = ownDescriptor(toObject(receiver) as object, key)?.value;
    lookup.routine = true;
    return lookup;
  }
  if (links.length === 0) return lookup;
  const creates = trap === 'set' || trap === 'defineProperty';
  const ownOnly = trap === 'deleteProperty' || trap === 'getOwnPropertyDescriptor';
  let own = 0;
  while (own < links.length && proxyDetails(links[own])) own++;
  if (own === links.length) return lookup;
  lookup.routine =
    own === 0 &&
    trap !== 'defineProperty' &&
    lengthOf(links[0]!) !== undefined &&
    isIndexOrLength(key);

  // `super.k = v` searches above the object, but still writes to the object's own property.
  const skipped = from > own ? ownDescriptor(links[own]!, key) : undefined;
  const creation = (made: Resolution): Resolution | undefined => {
    if (!skipped) return bare(made);
    return 'value' in skipped ? bare<Resolution>({ how: 'value', at: own }) : undefined;
  };

  let proxied = false;
  for (let at = from; at < (ownOnly ? own + 1 : links.length); at++) {
    const link = links[at]!;
    const isProxy = proxyDetails(link) !== undefined;
    proxied ||= isProxy;
    const found = isProxy ? undefined : ownDescriptor(link, key);
    if (!found) continue;
    if (trap === 'get' && !proxied && isBuiltInMember(link, key, found)) {
      // That a plain object inherits `toString` is worth seeing.
      lookup.routine = link !== ObjectPrototype || builtInName(links[0]!) !== undefined;
    }
    lookup.value = found.value;
    const hidden = trap === 'defineProperty' || (trap === 'set' && found.writable === true);
    if (hidden && at > own) lookup.resolution = creation({ how: 'created', hides: at });
    else if ('value' in found) lookup.resolution = bare<Resolution>({ how: 'value', at });
    else {
      const half = trap === 'get' ? found.get : trap === 'set' ? found.set : undefined;
      lookup.resolution = bare<Resolution>({ how: 'accessor', at, ran: half !== undefined });
    }
    return lookup;
  }
  if (links.length < MAX_LINKS)
    lookup.resolution = creates
      ? creation({ how: 'created' })
      : bare<Resolution>({ how: 'missing' });
  return lookup;
}
