/** About how long the next interpreter takes to start. A run before then would only wait for it. */
const RESTART_MS = 500;
/** Keys this close together are a burst, which runs once they have paused. */
const BURST_MS = 500;
const PAUSE_MS = 200;

/** Says when typed text should run. Each run uses up an interpreter, so not every key gets one. */
export class TypingPace {
  #keyAt = -Infinity;
  #runAt = -Infinity;

  /** Notes a key, and returns how long its run should wait. */
  key(): number {
    const now = performance.now();
    const pause = now - this.#keyAt < BURST_MS ? PAUSE_MS : 0;
    this.#keyAt = now;
    return Math.max(pause, this.#runAt + RESTART_MS - now);
  }

  ran(): void {
    this.#runAt = performance.now();
  }
}
