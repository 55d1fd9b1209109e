/**
 * The language cannot look into a Map or Set iterator without advancing it. So each gets a twin
 * that keeps step with it, and the console spends the twin.
 */

import {
  apply,
  bare,
  each,
  getPrototypeOf,
  list,
  push,
  safeWeakMap,
  type List,
} from './shared/primordials.ts';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<PropertyKey, Method>;

export interface Remaining {
  items: List<unknown>;
  /** Whether each item is a `[key, value]` pair. */
  pairs: boolean;
}

interface Twin {
  iterator: unknown;
  /** Makes another iterator like this one, at the start of the collection. */
  restart(): unknown;
  step(iterator: unknown): IteratorResult<unknown>;
  pairs: boolean;
  done: boolean;
}

const NativeProxy = Proxy;
const twins = safeWeakMap<object, Twin>();

/** A proxy keeps the built-in's name, properties and errors. */
function watch(method: Method, after: (self: object, result: object) => void): Method {
  return new NativeProxy(
    method,
    bare({
      apply(_, self: object, args: unknown[]): object {
        const result = apply(method, self, args) as object;
        after(self, result);
        return result;
      },
    }),
  );
}

/** Whether code names a way to get an iterator. Other code is spared the cost of tracking. */
export function mayHoldIterators(code: string): boolean {
  return /\b(?:entries|keys|values|iterator)\b/.test(code.replace(/\bObject\.\w+/g, ''));
}

/** Must run before the snippet does. It slows every loop over a Map or Set. */
export function trackIterators(): void {
  each([new Map(), new Set()], (sample) => {
    const methods = getPrototypeOf(sample) as Methods;
    const iteratorMethods = getPrototypeOf(sample.keys()) as Methods;
    const next = iteratorMethods.next!;
    const step = (iterator: unknown): IteratorResult<unknown> =>
      apply(next, iterator, []) as IteratorResult<unknown>;
    iteratorMethods.next = watch(next, (iterator) => {
      const twin = twins.get(iterator);
      if (twin) twin.done ||= step(twin.iterator).done!;
    });
    const names = ['entries', 'keys', 'values', Symbol.iterator];
    for (const open of new Set(names.map((name) => methods[name]!))) {
      const pairs = open === methods.entries;
      const watched = watch(open, (collection, iterator) => {
        const restart = (): unknown => apply(open, collection, []);
        twins.set(iterator, { iterator: restart(), restart, step, pairs, done: false });
      });
      // Names that share a function go on sharing one.
      for (const name of names) if (methods[name] === open) methods[name] = watched;
    }
  });
}

/** What an iterator has yet to give; undefined if it is not tracked. */
export function remainingOf(iterator: object): Remaining | undefined {
  const twin = twins.get(iterator);
  if (!twin) return undefined;
  const { restart, step, pairs } = twin;
  const items = list<unknown>();
  if (!twin.done) {
    // What remains is always the collection's tail, so a new twin trails a scout by that much.
    const scout = restart();
    for (let result; !(result = step(twin.iterator)).done; step(scout)) push(items, result.value);
    for (twin.iterator = restart(); !step(scout).done;) step(twin.iterator);
  }
  return { items, pairs };
}
