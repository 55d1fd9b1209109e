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
import { holdsHooks, holdsSite } from './source.ts';
import { culprit, stack, type Entry } from './stack.ts';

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
    if (routine && read.step.package !== undefined) return;
    read.step.routine = routine;
    read.finish(read.value);
  });
}

interface Candidate {
  key: PropertyKey;
  /** The link that holds the accessor. */
  at: number;
  enumerable: boolean;
  /** Where a pattern spells the key. */
  range: Site['range'];
}

/** The places where the receiver has this function as an accessor. */
function candidatesOf(receiver: object, site: Site, fields: List<Site>): List<Candidate> {
  const found = list<Candidate>();
  const keys = list<PropertyKey>();
  const links = linksOf(receiver);
  const consider = (key: PropertyKey): void =>
    each(links, (link, at) => {
      if (key === 'stack' || proxyDetails(link) || listIndexOf(keys, key) !== -1) return;
      const descriptor = ownDescriptor(link, key);
      if (!holdsSite(descriptor?.[site.accessor!], site.id)) return;
      push(keys, key);
      push(found, { key, at, enumerable: descriptor!.enumerable!, range: undefined });
    });
  each(links, (link) => {
    if (!proxyDetails(link) && !builtInName(link))
      each(someKeys(link, MAX_KEYS_SEARCHED).keys, consider);
  });
  each(fields, ({ key }) => consider(key!));
  return found;
}

/** True of a spread and of a built-in, which go through an object's keys in order. */
function readsEveryKey({ mark, running, value }: Entry): boolean {
  if (mark) return mark.site.via === 'spread';
  return running && typeof value === 'function' && !holdsHooks(value);
}

/** Getters made by the same code look alike, so only the order of reading can tell them apart. */
function nextRead(candidates: List<Candidate>, fields: List<Site>): Candidate | undefined {
  const { top } = stack;
  const order = list<Candidate>();
  each(fields, ({ key, range }) =>
    each(candidates, (found) => void (found.key === key && push(order, { ...found, range }))),
  );
  const repeats = readsEveryKey(top);
  if (repeats) each(candidates, (found) => void (found.enumerable && push(order, found)));

  const seen = (top.accessorsSeen ??= list());
  let turn = 0;
  each(seen, (key) => each(candidates, (found) => void (found.key === key && turn++)));
  const next = order[repeats ? turn % order.length : turn];
  if (next) push(seen, next.key);
  return next;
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
  const candidates = candidatesOf(receiver, site, fields);
  if (candidates.length === 0) return undefined;

  const trap = site.accessor!;
  const next = trap === 'get' ? nextRead(candidates, fields) : undefined;
  const { key, at } = next ?? candidates[0]!;
  const { via, range: whole } = culprit();
  const range = next?.range ?? whole;
  const operation = trap === 'get' ? 'read' : 'write';
  const observation = observe(
    { operation, trap, range, via, receiver, key, code: site.package },
    undefined,
    at,
  );
  if (!next && candidates.length > 1) observation.step.key = undefined;
  if (trap === 'set') observation.outcome = '…';
  observation.unanswered = false;
  observation.publish();
  return observation;
}
