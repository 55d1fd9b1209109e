/** The phases of an operation that is written out in the snippet. */
import {
  bare,
  defineProperty,
  each,
  isObject,
  list,
  ownKeys,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Operation } from '../shared/step.ts';
import { ownDescriptor } from './built-ins.ts';
import { suggestName } from './names.ts';
import type { Observation } from './observation.ts';
import { observe } from './observe.ts';
import { keyText, preview } from './preview.ts';
import { observeReflection } from './reflection.ts';
import { linksOf } from './resolve.ts';
import { holdsSite } from './source.ts';
import { popEntry, type Entry } from './stack.ts';

/** `super` searches from just past the object that holds the running method. */
function superStart(links: List<object>, site: number): number {
  for (let at = 0; at < links.length; at++) {
    const link = links[at]!;
    if (proxyDetails(link)) continue;
    let isHome = holdsSite(link, site);
    each(ownKeys(link), (key) => {
      const member = key === 'stack' ? undefined : ownDescriptor(link, key);
      isHome ||=
        !!member &&
        (holdsSite(member.value, site) ||
          holdsSite(member.get, site) ||
          holdsSite(member.set, site));
    });
    if (isHome) return at + 1;
  }
  return -1;
}

/** Only the class can read a private field or method, so it lends a function that does. */
function showPrivate({ readPrivate, receiver, site }: Entry, observation: Observation): void {
  const { step } = observation;
  if (!readPrivate || !isObject(receiver)) return;
  try {
    observation.value = readPrivate(receiver);
  } catch {
    step.resolution = { how: 'missing' };
    return;
  }
  const { members } = step.chain[0]!;
  defineProperty(
    members,
    members.length,
    bare({
      value: { key: keyText(site!.key!), kind: 'value', preview: preview(observation.value, 0) },
      enumerable: true,
    }),
  );
}

function look(entry: Entry, operation: Operation, trap: string): Observation {
  const { receiver, key } = entry;
  const { range, privateMember, id } = entry.site!;
  const from = entry.viaSuper ? superStart(linksOf(receiver), id) : 0;
  const via = entry.viaSuper ? 'super' : undefined;
  entry.running = false;
  const observation = observe(
    { operation, trap, range: range!, via, receiver, key },
    privateMember,
    from,
  );
  showPrivate(entry, observation);
  return observation;
}

function start(entry: Entry, observation: Observation): Observation {
  entry.mark = undefined;
  entry.observation = observation;
  entry.running = true;
  // A call is listed after its arguments, unless its lookup runs code.
  if (observation.step.operation !== 'call') observation.publish();
  return observation;
}

function begin(entry: Entry, operation: Operation, trap: string): Observation {
  return start(entry, look(entry, operation, trap));
}

/** True while `o.k++` has not come to its write. */
export function isReadingHalf({ site, observation }: Entry): boolean {
  return site?.kind === 'update' && observation?.step.operation === 'read';
}

export function startWrite(entry: Entry): void {
  if (isReadingHalf(entry)) endRead(entry);
  const write = entry.waiting ?? look(entry, 'write', 'set');
  entry.waiting = undefined;
  start(entry, write);
}

/** The write is next, unless an operand is an object, whose conversion may run code first. */
export function approachWrite(entry: Entry, operand: unknown): void {
  const read = entry.observation;
  if (read && (isObject(read.value) || isObject(operand)))
    entry.waiting = look(entry, 'write', 'set');
  else startWrite(entry);
}

/** Until the write begins, whatever runs is still the pattern's doing. */
function awaitValue(entry: Entry): void {
  const pattern = entry.below!;
  entry.mark = pattern.mark;
  entry.accessorsSeen = pattern.accessorsSeen ??= list();
  entry.waiting = look(entry, 'write', 'set');
}

/** Both the receiver and the key are known. */
export function locate(entry: Entry): void {
  const { kind, noArguments } = entry.site!;
  if (kind === 'delete') begin(entry, 'delete', 'deleteProperty');
  else if (kind === 'in') begin(entry, 'in', 'has');
  else if (kind === 'target') awaitValue(entry);
  else if (kind === 'method') {
    begin(entry, 'call', 'get');
    if (noArguments) beginCall(entry);
  } else if (kind !== 'write') {
    const read = begin(entry, 'read', 'get');
    // `o.k++` has no hook between its halves. If the read runs no code, it is as good as over.
    if (kind === 'update' && read.isPlain) answered(entry, read.value);
  }
}

/**
 * The read of `o.k += 1` is over. No hook sees its value, so that is unknown for a built-in getter,
 * and where the lookup could not be followed.
 */
export function endRead(entry: Entry): void {
  const read = entry.observation!;
  if (read.expectsAccessor || read.key === undefined || read.from === -1) read.outcome = '…';
  read.finish(read.value);
  entry.running = false;
}

/** A getter or trap has given the operation its answer. */
export function answered(entry: Entry, value: unknown): void {
  const observation = entry.observation!;
  observation.value = value;
  // The engine has yet to check a trap's answer, and will consult the proxy again for the write.
  if (!isReadingHalf(entry) || observation.meetsProxy) return;
  endRead(entry);
  approachWrite(entry, undefined);
}

export function beginCall(entry: Entry): void {
  const lookup = entry.observation;
  if (lookup) entry.value = lookup.value;
  entry.mark = undefined;
  entry.running = lookup?.published === true;
  const reflected = observeReflection(entry);
  if (reflected.length === 0) lookup?.publish();
  else {
    each(reflected, (observation) => observation.publish());
    entry.observation = reflected[0];
    if (lookup?.published) reflected[reflected.length] = lookup;
    entry.siblings = reflected;
  }
  entry.running = true;
}

export function addArgument(entry: Entry, value: unknown): void {
  const { args } = entry;
  if (!args) return;
  suggestName(value, entry.site!, args.length + 1);
  args[args.length] = value;
}

function changed(value: unknown, change: number): unknown {
  if (change === 0) return value;
  return typeof value === 'bigint'
    ? change > 0
      ? value + 1n
      : value - 1n
    : (value as number) + change;
}

export function end(entry: Entry, value: unknown): void {
  const { kind, change, privateMember } = entry.site!;
  const { observation } = entry;
  if (entry.waiting || isReadingHalf(entry)) startWrite(entry);
  if (privateMember && kind === 'in' && value === false)
    observation!.step.resolution = { how: 'missing' };
  if (entry.siblings) each(entry.siblings, (sibling) => sibling.finish(value));
  else entry.observation?.finish(kind === 'update' ? changed(value, change!) : value);
  popEntry(entry);
}
