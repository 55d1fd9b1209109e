type Callback = (...args: unknown[]) => void;
type Schedule = (callback: () => void, delay?: number) => number;

const { apply } = Reflect;
const NativeTypeError = TypeError;

/** Wraps the timer functions so that `onChange` hears how many timers are pending. */
export function trackTimers(onChange: (pending: number) => void): void {
  const nativeTimeout: Schedule = self.setTimeout.bind(self);
  const nativeInterval: Schedule = self.setInterval.bind(self);
  const nativeClear = self.clearTimeout.bind(self);
  // Without a prototype, nothing that a snippet patches can reach this table.
  const live: Record<number, true> = Object.create(null);
  let pending = 0;

  function forget(id: number): void {
    if (!live[id]) return;
    delete live[id];
    onChange(--pending);
  }

  function schedule(repeats: boolean, callback: Callback, delay: number, args: unknown[]): number {
    if (typeof callback !== 'function') {
      throw new NativeTypeError('The "callback" argument must be a function');
    }
    const id = (repeats ? nativeInterval : nativeTimeout)(() => {
      if (!repeats) forget(id);
      apply(callback, undefined, args);
    }, delay);
    live[id] = true;
    onChange(++pending);
    return id;
  }

  function clear(id: number): void {
    nativeClear(id);
    forget(id);
  }

  Object.assign(globalThis, {
    setTimeout: (callback: Callback, delay = 0, ...args: unknown[]) =>
      schedule(false, callback, delay, args),
    setInterval: (callback: Callback, delay = 0, ...args: unknown[]) =>
      schedule(true, callback, delay, args),
    clearTimeout: (id: number) => clear(id),
    clearInterval: (id: number) => clear(id),
  });

  // The one other way to wait, which would otherwise be a timer that nobody counts.
  AbortSignal.timeout = (delay): AbortSignal => {
    const controller = new AbortController();
    const abort = (): void =>
      controller.abort(new DOMException('signal timed out', 'TimeoutError'));
    schedule(false, abort, delay, []);
    return controller.signal;
  };
}
