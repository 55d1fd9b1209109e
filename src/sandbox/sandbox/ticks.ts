import { apply, list, push } from '../../inspect/shared/primordials.ts';

/**
 * Node runs ticks once no promise callback is left, which a script cannot observe. Going to the
 * back of their queue this often comes close, and still lets no timer in first.
 */
const YIELDS = 100;

const enqueue = queueMicrotask.bind(self);
const NativeTypeError = TypeError;
let ticks = list<() => void>();

export function requireCallback(callback: unknown): void {
  if (typeof callback !== 'function') {
    throw new NativeTypeError('The "callback" argument must be a function');
  }
}

/** Called as a script or a timer ends, when ticks come before promises. */
export function runTicks(): void {
  for (let at = 0; at < ticks.length; at++) ticks[at]!();
  ticks = list();
}

export function nextTick(callback: (...args: unknown[]) => void, ...args: unknown[]): void {
  requireCallback(callback);
  push(ticks, () => apply(callback, undefined, args));
  if (ticks.length > 1) return;
  const batch = ticks;
  let yields = 0;
  const wait = (): void => {
    if (ticks !== batch) return;
    if (yields++ < YIELDS) enqueue(wait);
    else runTicks();
  };
  enqueue(wait);
}
