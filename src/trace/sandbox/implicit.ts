/** Reads that are not written as `o.k`: destructuring, and accessors run by syntax or built-ins. */
import {
  each,
  isObject,
  list,
  listIndexOf,
  push,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Site } from '../shared/program.ts';
import { builtInName, ownDescriptor } from './built-ins.ts';
import type { Observation } from './observation.ts';
import { observe } from './observe.ts';
import { someKeys } from './preview.ts';
import { linksOf, resolve } from './resolve.ts';
import { holdsSite } from './source.ts';
import { culprit, stack } from './stack.ts';

const MAX_KEYS_SEARCHED = 1000;

/** Records the keys of a pattern that run no code. Getters and traps announce themselves. */
export function readFields(fields: List<Site>, receiver: unknown): void {
  const links = linksOf(receiver);
  let proxied = false;
  each(links, (link) => void (proxied ||= proxyDetails(link) !== undefined));
  if (proxied || links.length === 0) return;
  each(fields, ({ key, range, via }) => {
    const { resolution, routine } = resolve(receiver, links, key!, 'get', 0);
    if (resolution?.how === 'accessor' && resolution.ran) return;
    const read = observe({ operation: 'read', trap: 'get', range: range!, via, receiver, key });
    read.step.routine = routine;
    read.finish(read.value);
  });
}

/** The keys under which the receiver has this function as an accessor, in the likely order of use. */
function keysOf(receiver: object, site: Site, fields: List<Site>): List<PropertyKey> {
  const found = list<PropertyKey>();
  const links = linksOf(receiver);
  const consider = (key: PropertyKey): void =>
    each(links, (link) => {
      if (key === 'stack' || proxyDetails(link) || listIndexOf(found, key) !== -1) return;
      if (holdsSite(ownDescriptor(link, key)?.[site.accessor!], site.id)) push(found, key);
    });
  each(fields, ({ key }) => consider(key!));
  each(links, (link) => {
    if (!proxyDetails(link) && !builtInName(link))
      each(someKeys(link, MAX_KEYS_SEARCHED).keys, consider);
  });
  return found;
}

/** The step for an accessor that is starting although no written operation asked for it. */
export function observeAccessor(
  site: Site,
  self: unknown,
  fields: List<Site>,
): Observation | undefined {
  const { top } = stack;
  if (top.firing || (top.running && holdsSite(top.value, site.id))) return undefined;
  // An arrow function has no `this`, so the value being worked on is tried instead.
  const receiver = self ?? top.mark?.value ?? top.args?.[top.args.length - 1];
  if (!isObject(receiver)) return undefined;
  const keys = keysOf(receiver, site, fields);
  if (keys.length === 0) return undefined;

  // Accessors made by the same code look alike, so each is taken to run once, in order.
  const seen = (top.accessorsSeen ??= list());
  let index = 0;
  while (index < keys.length && listIndexOf(seen, keys[index]) !== -1) index++;
  const key = keys[index % keys.length]!;
  push(seen, key);
  const { via, range: whole } = culprit();
  let range = whole;
  each(fields, (field) => void (field.key === key && (range = field.range!)));
  const trap = site.accessor!;
  const observation = observe({
    operation: trap === 'get' ? 'read' : 'write',
    trap,
    range,
    via,
    receiver,
    key,
  });
  if (trap === 'set') observation.outcome = '…';
  observation.unanswered = false;
  observation.publish();
  return observation;
}
