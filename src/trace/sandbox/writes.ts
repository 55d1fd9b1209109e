/**
 * Writes that no hook comes just before. Between the last hook and the write, `o.k++` reads,
 * `o.k += v` converts its operands, and `[o.k] = list` takes a value from its source. Such a write
 * waits until the engine shows that it has begun, by consulting a proxy or starting the setter.
 */
import { hasOwn, isObject } from '../../inspect/shared/primordials.ts';
import { proxyDetails } from '../../inspect/proxies.ts';
import type { Site } from '../shared/program.ts';
import { approachWrite, endRead, isReadingHalf, startWrite } from './access.ts';
import { ownDescriptor } from './built-ins.ts';
import type { Observation } from './observation.ts';
import { holdsHooks, holdsSite } from './source.ts';
import { popEntry, stack } from './stack.ts';

const { is } = Object;

function ownProperty({ links, key }: Observation): PropertyDescriptor | undefined {
  const owner = links[0];
  if (!isObject(owner) || proxyDetails(owner) || key === undefined) return undefined;
  return ownDescriptor(owner, key);
}

/** A plain write runs no code, so only its effect shows that it has happened. */
function hasLanded(write: Observation): boolean {
  const property = write.trap === '' ? undefined : ownProperty(write);
  if (!property || !hasOwn(property, 'value')) return false;
  return write.step.resolution?.how === 'created' || !is(property.value, write.value);
}

/** A pattern's write has no hook after it, so it ends when the next thing begins. */
export function endTarget(): void {
  const entry = stack.top;
  if (entry.site?.kind !== 'target') return;
  if (entry.waiting) startWrite(entry);
  const write = entry.observation;
  if (!write) return;
  const written = ownProperty(write);
  if (!written || !hasOwn(written, 'value')) write.outcome = '…';
  write.finish(written?.value);
  popEntry(entry);
}

/** Something else is starting, which a pattern's write may be still waiting for. */
export function endTargetIfWritten(): void {
  const { site, waiting } = stack.top;
  if (site?.kind === 'target' && (!waiting || hasLanded(waiting))) endTarget();
}

function isSetterOf(write: Observation, site: Site): boolean {
  const { resolution } = write.step;
  if (resolution?.how !== 'accessor' || !resolution.ran) return false;
  if (write.trap === '') return site.accessor === 'set';
  const setter: unknown = ownDescriptor(write.links[resolution.at]!, write.key!)?.set;
  // A bound function's text does not say what it calls.
  return holdsHooks(setter) ? holdsSite(setter, site.id) : site.accessor !== 'get';
}

export function beforeFunction(site: Site): void {
  const { top } = stack;
  // In `proxy.k++`, a function that is neither a trap nor the getter is converting the value read.
  const read = top.running && isReadingHalf(top) ? top.observation : undefined;
  if (read && !read.expectsAccessor && isObject(read.value)) {
    endRead(top);
    approachWrite(top, undefined);
  }
  if (top.waiting && isSetterOf(top.waiting, site)) startWrite(top);
  else if (!top.observation?.expectsAccessor) endTargetIfWritten();
}

/** The engine is asking a proxy for a trap, which it does even if the handler has none. */
export function beforeTrapLookup(trap: string): void {
  const { top } = stack;
  // A write to `super.k` may meet no proxy until it looks at `this`.
  const writes = trap === 'set' || (trap === 'getOwnPropertyDescriptor' && top.viaSuper);
  if (top.waiting ? writes : trap === 'set' && isReadingHalf(top)) startWrite(top);
  else if (trap === 'get') endTargetIfWritten();
}
