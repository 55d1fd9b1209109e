/** Sees traps fire. Each proxy gets a stand-in handler, which asks the real one exactly once. */
import { apply, listIndexOf } from '../../inspect/shared/primordials.ts';
import { answered } from './access.ts';
import { journal } from './journal.ts';
import type { Observation } from './observation.ts';
import { NO_KEY, observe } from './observe.ts';
import { preview } from './preview.ts';
import { isReflectFunction, takesKey, TRAP_NAMES } from './reflection.ts';
import { packageOfFunction } from './source.ts';
import { culprit, popEntry, pushEntry, stack, type Entry } from './stack.ts';
import { beforeTrapLookup } from './writes.ts';

interface StandIn {
  handler: Record<string, unknown>;
  proxy(): object;
}

/** The written operation that this trap is answering, if there is one. */
function claim(proxy: object, name: string, key: unknown): Observation | undefined {
  const { running, observation, siblings } = stack.top;
  for (let index = 0; running && index < (siblings?.length ?? 1); index++) {
    const candidate = siblings ? siblings[index] : observation;
    if (!candidate?.unanswered || candidate.trap !== name) continue;
    if (listIndexOf(candidate.links, proxy) === -1) continue;
    if (candidate.key === (key === NO_KEY ? undefined : key)) return candidate;
  }
  return undefined;
}

function beginTrap(proxy: object, name: string, trap: unknown, args: unknown[]): Entry {
  const key = takesKey(name) ? args[1] : NO_KEY;
  const operation = stack.top;
  const claimed = claim(proxy, name, key);
  const { range, via } = culprit();
  const observation =
    claimed ??
    observe({
      operation: 'trap',
      trap: name,
      range,
      via,
      receiver: proxy,
      key,
      code: packageOfFunction(trap),
    });
  const at = listIndexOf(observation.links, proxy);
  observation.unanswered = false;
  observation.step.resolution = {
    how: 'trap',
    at,
    trap: name,
    forwarded: isReflectFunction(trap, name),
  };
  observation.publish();
  const entry = pushEntry();
  entry.package = observation.step.package;
  entry.firing = { name, key, target: args[0] as object, observation, effort: 0 };
  entry.observation = observation;
  entry.running = true;
  if (claimed) entry.serves = operation;
  // Of several keys being defined, this is the one that the engine is now at.
  if (claimed) operation.observation = claimed;
  return entry;
}

/**
 * `get: Reflect.get` has no code to hook. Its lookup becomes a step only if that runs an accessor
 * or another trap, which would otherwise have no step to belong to.
 */
function beginReflected({ firing }: Entry, args: unknown[]): Observation {
  const { name: trap, target: receiver, key, observation: outer } = firing!;
  const operation = trap === 'get' ? 'read' : 'write';
  const { range } = outer.step;
  const observation = observe({ operation, trap, range, via: `Reflect.${trap}`, receiver, key });
  if (trap === 'set') observation.outcome = preview(args[2]);
  const entry = pushEntry();
  entry.observation = observation;
  entry.running = true;
  return observation;
}

/** A plain write ends by defining the property. If a trap keeps that back, nothing was stored. */
function noteUnstored({ firing, below }: Entry): void {
  const { name, key, observation } = firing!;
  const { resolution } = observation.step;
  if (name !== 'defineProperty' || resolution?.how !== 'trap' || resolution.forwarded) return;
  for (let entry = below; entry; entry = entry.below) {
    const write = entry.running ? entry.observation : undefined;
    if (write?.trap === 'set' && write.key === key && write.step.resolution?.how === 'value')
      write.step.resolution = undefined;
  }
}

function watch({ handler, proxy }: StandIn, name: string, trap: () => unknown): unknown {
  return (...args: unknown[]): unknown => {
    if (!journal.recording || stack.top.muted) return apply(trap, handler, args);
    const entry = beginTrap(proxy(), name, trap, args);
    const reflects = (name === 'get' || name === 'set') && isReflectFunction(trap, name);
    const reflected = reflects ? beginReflected(entry, args) : undefined;
    let result: unknown;
    try {
      result = apply(trap, handler, args);
    } catch (thrown) {
      entry.below!.waiting = undefined;
      if (reflected?.published) reflected.fail(thrown);
      if (!entry.serves) entry.observation!.fail(thrown);
      throw thrown;
    } finally {
      popEntry(entry);
    }
    if (reflected?.published) reflected.finish(result);
    noteUnstored(entry);
    if (entry.serves) answered(entry.serves, result);
    else entry.observation!.finish(result);
    return result;
  };
}

function lookUp({ handler }: StandIn, name: string): unknown {
  if (!journal.recording || stack.top.muted) return handler[name];
  beforeTrapLookup(name);
  // A handler may have getters or be a proxy. That code is not what the operation is waiting for.
  const entry = pushEntry();
  try {
    return handler[name];
  } finally {
    popEntry(entry);
  }
}

const traps = {};
for (const name of TRAP_NAMES) {
  Object.defineProperty(traps, name, {
    get(this: StandIn): unknown {
      const trap = lookUp(this, name);
      if (typeof trap === 'function') return watch(this, name, trap as () => unknown);
      // The engine is about to throw, so the lookup will not get as far as was expected.
      const { observation } = stack.top;
      if (trap !== undefined && trap !== null && observation?.trap === name)
        observation.step.resolution = undefined;
      return trap;
    },
  });
}

export function standInFor(handler: object, proxy: () => object): object {
  return { __proto__: traps, handler, proxy };
}
