/** The phases of an operation that is written out in the snippet. */
import {
  bare,
  defineProperty,
  each,
  isObject,
  ownKeys,
  type List,
} from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Operation } from '../shared/step.ts';
import { ownDescriptor } from './built-ins.ts';
import { suggestName } from './objects.ts';
import type { Observation } from './observation.ts';
import { observe } from './observe.ts';
import { keyText, preview } from './preview.ts';
import { observeReflection } from './reflection.ts';
import { linksOf } from './resolve.ts';
import { holdsSite } from './source.ts';
import { popEntry, stack, type Entry } from './stack.ts';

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

function begin(entry: Entry, operation: Operation, trap: string): Observation {
  const { receiver, key } = entry;
  const { range, privateMember, id } = entry.site!;
  const from = entry.viaSuper ? superStart(linksOf(receiver), id) : 0;
  const via = entry.viaSuper ? 'super' : undefined;
  entry.running = false;
  entry.mark = undefined;
  entry.observation = observe(
    { operation, trap, range: range!, via, receiver, key },
    privateMember,
    from,
  );
  entry.running = true;
  showPrivate(entry, entry.observation);
  // A call is listed after its arguments, unless its lookup runs code.
  if (operation !== 'call') entry.observation.publish();
  return entry.observation;
}

export function beginWrite(entry: Entry): void {
  begin(entry, 'write', 'set');
}

/** Both the receiver and the key are known. */
export function locate(entry: Entry): void {
  const { kind, noArguments } = entry.site!;
  if (kind === 'delete') begin(entry, 'delete', 'deleteProperty');
  else if (kind === 'in') begin(entry, 'in', 'has');
  else if (kind === 'target') beginWrite(entry);
  else if (kind === 'method') {
    begin(entry, 'call', 'get');
    if (noArguments) beginCall(entry);
  } else if (kind !== 'write') {
    const read = begin(entry, 'read', 'get');
    // `o.k++` has no hook between its halves. If the read runs no code, it is as good as over.
    if (kind === 'update' && read.isPlain) answered(entry, read.value);
  }
}

/** The read of `o.k += 1` is over. No hook sees its value, so a built-in getter's is unknown. */
export function endRead(entry: Entry): void {
  const read = entry.observation!;
  if (read.expectsAccessor) read.outcome = '…';
  read.finish(read.value);
  entry.running = false;
}

/** A getter or trap has given the operation its answer. */
export function answered(entry: Entry, value: unknown): void {
  const observation = entry.observation!;
  observation.value = value;
  if (entry.site?.kind !== 'update' || observation.step.operation !== 'read') return;
  endRead(entry);
  beginWrite(entry);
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
  suggestName(value, entry.site!.names![args.length + 1]);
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
  if (kind === 'update' && observation?.step.operation === 'read')
    answered(entry, observation.value);
  if (privateMember && kind === 'in' && value === false)
    observation!.step.resolution = { how: 'missing' };
  if (entry.siblings) each(entry.siblings, (sibling) => sibling.finish(value));
  else entry.observation?.finish(kind === 'update' ? changed(value, change!) : value);
  popEntry(entry);
}

/** A pattern's write has no hook after it, so it ends when the next thing begins. */
export function endTarget(): void {
  const entry = stack.top;
  const write = entry.site?.kind === 'target' ? entry.observation : undefined;
  if (!write) return;
  const { receiver } = entry;
  const plain = isObject(receiver) && !proxyDetails(receiver) && write.key !== undefined;
  const written = plain ? ownDescriptor(receiver, write.key!) : undefined;
  if (!written || !('value' in written)) write.outcome = '…';
  write.finish(written?.value);
  popEntry(entry);
}
