/** Sees traps fire. Each proxy gets a stand-in handler, which asks the real one exactly once. */
import { apply, listIndexOf } from '../../inspect/shared/primordials.ts';
import { answered } from './access.ts';
import { journal } from './journal.ts';
import type { Observation } from './observation.ts';
import { NO_KEY, observe } from './observe.ts';
import { isReflectFunction, takesKey, TRAP_NAMES } from './reflection.ts';
import { culprit, popEntry, pushEntry, stack, type Entry } from './stack.ts';

interface StandIn {
  handler: Record<string, unknown>;
  proxy(): object;
}

/** The written operation that this trap is answering, if there is one. */
function claim(proxy: object, name: string, key: unknown): Observation | undefined {
  const { running, observation, siblings } = stack.top;
  for (let index = 0; running && index < (siblings?.length ?? 1); index++) {
    const candidate = siblings ? siblings[index] : observation;
    if (
      !candidate?.unanswered ||
      candidate.trap !== name ||
      listIndexOf(candidate.links, proxy) === -1
    )
      continue;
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
    claimed ?? observe({ operation: 'trap', trap: name, range, via, receiver: proxy, key });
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
  entry.firing = { name, key, target: args[0] as object, observation };
  entry.observation = observation;
  entry.running = true;
  if (claimed) entry.serves = operation;
  return entry;
}

function watch({ handler, proxy }: StandIn, name: string, trap: () => unknown): unknown {
  return (...args: unknown[]): unknown => {
    if (!journal.recording) return apply(trap, handler, args);
    const entry = beginTrap(proxy(), name, trap, args);
    let result: unknown;
    try {
      result = apply(trap, handler, args);
    } catch (thrown) {
      if (!entry.serves) entry.observation!.fail(thrown);
      throw thrown;
    } finally {
      popEntry(entry);
    }
    if (entry.serves) answered(entry.serves, result);
    else entry.observation!.finish(result);
    return result;
  };
}

const traps = {};
for (const name of TRAP_NAMES) {
  Object.defineProperty(traps, name, {
    get(this: StandIn): unknown {
      const trap = this.handler[name];
      return typeof trap === 'function' ? watch(this, name, trap as () => unknown) : trap;
    },
  });
}

export function standInFor(handler: object, proxy: () => object): object {
  return { __proto__: traps, handler, proxy };
}
