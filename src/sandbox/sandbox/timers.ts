import { apply, bare } from '../../inspect/shared/primordials.ts';
import { requireCallback, runTicks } from './ticks.ts';

type Callback = (...args: unknown[]) => void;
type Schedule = (callback: () => void, delay?: number) => number;

interface Queued {
  run(): void;
  /** How many callbacks had run when it was scheduled. */
  turn: number;
}

// Taken now, because the globals are pruned before a job starts.
const NativeChannel = MessageChannel;

/** Wraps the timer functions so that `onChange` hears how many timers are pending. */
export function trackTimers(onChange: (pending: number) => void): void {
  const nativeTimeout: Schedule = self.setTimeout.bind(self);
  const nativeInterval: Schedule = self.setInterval.bind(self);
  const nativeClear = self.clearTimeout.bind(self);
  // Without a prototype, nothing that a snippet patches can reach these tables.
  const live = bare<Record<number, true>>({});
  /** The immediates, and any timer that came due behind one. */
  const queue = bare<Record<number, Queued | undefined>>({});
  let head = 0;
  let tail = 0;
  let channel: MessageChannel | undefined;
  let pending = 0;
  let turn = 0;

  function forget(id: number): void {
    if (!live[id]) return;
    delete live[id];
    onChange(--pending);
  }

  function enqueue(queued: Queued): void {
    queue[tail++] = queued;
    channel ??= new NativeChannel();
    channel.port2.onmessage = (): void => {
      const first = queue[head];
      delete queue[head++];
      first?.run();
    };
    channel.port1.postMessage(null);
  }

  function schedule(
    start: Schedule | undefined,
    callback: Callback,
    delay: number,
    args: unknown[],
  ): number {
    requireCallback(callback);
    const run = (): void => {
      if (!live[id]) return;
      if (start !== nativeInterval) forget(id);
      turn++;
      apply(callback, undefined, args);
      runTicks();
    };
    const queued = { run, turn };
    // As in Node, an immediate comes before a timer that was set in the same turn or later.
    const whenDue = (): void =>
      (queue[head]?.turn ?? Infinity) <= queued.turn ? enqueue(queued) : run();
    // An immediate's id is negative, so that it is never a timer's.
    const id = start ? start(whenDue, delay) : -1 - tail;
    if (!start) enqueue(queued);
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
      schedule(nativeTimeout, callback, delay, args),
    setInterval: (callback: Callback, delay = 0, ...args: unknown[]) =>
      schedule(nativeInterval, callback, delay, args),
    setImmediate: (callback: Callback, ...args: unknown[]) =>
      schedule(undefined, callback, 0, args),
    clearTimeout: (id: number) => clear(id),
    clearInterval: (id: number) => clear(id),
    clearImmediate: (id: number) => clear(id),
  });

  // The one other way to wait, which would otherwise be a timer that nobody counts.
  AbortSignal.timeout = (delay): AbortSignal => {
    const controller = new AbortController();
    const abort = (): void =>
      controller.abort(new DOMException('signal timed out', 'TimeoutError'));
    schedule(nativeTimeout, abort, delay, []);
    return controller.signal;
  };
}
