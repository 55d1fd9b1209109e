/** The one way in which stale work ends: whatever it started follows an `AbortSignal`. */

/** Gives each piece of work a signal, and aborts it when the next piece starts. */
export class LatestWork {
  #controller = new AbortController();

  /** The signal of the work in progress, for more work that should end with it. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Cancels the last piece of work. The new one also ends when `parent` does. */
  start(parent?: AbortSignal): AbortSignal {
    this.cancel();
    const controller = this.#controller;
    const abort = (): void => controller.abort();
    if (parent) onAbort(controller.signal, onAbort(parent, abort));
    return controller.signal;
  }

  cancel(): void {
    const cancelled = this.#controller;
    this.#controller = new AbortController();
    cancelled.abort();
  }
}

/** Calls back once `signal` is aborted, at once if it is already. Returns a way to stop listening. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  if (signal.aborted) callback();
  else signal.addEventListener('abort', callback, { once: true });
  return () => signal.removeEventListener('abort', callback);
}

/** A timer that never fires once `signal` is aborted. */
export function after(delayMs: number, signal: AbortSignal, callback: () => void): void {
  const timer = setTimeout(callback, delayMs);
  onAbort(signal, () => clearTimeout(timer));
}
