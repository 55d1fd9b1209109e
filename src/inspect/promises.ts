/**
 * A promise gives up its state only to `then`, a microtask later, and `then` counts as handling
 * its rejection. So the rejection is passed to a stand-in, which is handled exactly when the
 * snippet handles the original. Every way of handling one, `await` included, reads its
 * `constructor`, and an accessor there is how that is known.
 */

import {
  bare,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isObject,
  NativePromise,
  promiseThen,
  safeWeakMap,
} from './shared/primordials.ts';

export interface Outcome {
  state: 'pending' | 'fulfilled' | 'rejected';
  value: unknown;
}

const PromisePrototype = NativePromise.prototype;
const resolved = NativePromise.resolve();
const handled = safeWeakMap<object, true>();
const standIns = safeWeakMap<object, Promise<unknown>>();
let observing = false;

function ignore(): void {}

function quietThen(
  promise: object,
  onValue: (value: unknown) => void,
  onReason?: (reason: unknown) => void,
): Promise<unknown> {
  observing = true;
  try {
    return promiseThen(promise as Promise<unknown>, onValue, onReason);
  } finally {
    observing = false;
  }
}

function readConstructor(this: unknown): unknown {
  // With no constructor, `then` does not consult `Symbol.species`.
  if (observing) return undefined;
  if (isObject(this)) {
    handled.set(this, true);
    const standIn = standIns.get(this);
    if (standIn && isTracking()) void quietThen(standIn, ignore, ignore);
  }
  return NativePromise;
}

function writeConstructor(this: object, value: unknown): void {
  const enumerable = this !== PromisePrototype;
  defineProperty(
    this,
    'constructor',
    bare({ value, enumerable, writable: true, configurable: true }),
  );
}

function isTracking(): boolean {
  const descriptor = getOwnPropertyDescriptor(PromisePrototype, 'constructor');
  return descriptor !== undefined && bare(descriptor).get === readConstructor;
}

/** Must run before the snippet makes any promise. */
export function trackPromises(): void {
  defineProperty(
    PromisePrototype,
    'constructor',
    bare({ get: readConstructor, set: writeConstructor }),
  );
}

/** Reports, in a microtask, the state a promise has now. Stays silent if that cannot be learnt unnoticed. */
export function observe(promise: object, report: (outcome: Outcome) => void): void {
  if (
    getPrototypeOf(promise) !== PromisePrototype ||
    hasOwn(promise, 'constructor') ||
    !isTracking()
  )
    return;
  const outcome: Outcome = { state: 'pending', value: undefined };
  const carriesRejection = !handled.has(promise) && !standIns.has(promise);
  try {
    const derived = quietThen(
      promise,
      (value) => {
        outcome.state = 'fulfilled';
        outcome.value = value;
      },
      (reason) => {
        outcome.state = 'rejected';
        outcome.value = reason;
        if (carriesRejection) throw reason;
      },
    );
    if (carriesRejection) standIns.set(promise, derived);
  } catch {
    return; // It inherits from Promise.prototype without being a promise.
  }
  // A settled promise has just queued its reaction, ahead of this one; a pending one has not.
  void quietThen(resolved, () => report(outcome));
}

/** Runs once the observations already begun have reported. */
export function afterObservations(task: () => void): void {
  if (isTracking()) void quietThen(resolved, task);
  else task();
}
