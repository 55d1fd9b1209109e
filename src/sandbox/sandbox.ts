import { onAbort } from '../state/cancellation.ts';
import type { Frame, WorkerLink } from './frame.ts';
import { BLOCK_LIMIT_MS } from './shared/limits.ts';
import {
  parseWorkerEvent,
  type Job,
  type WorkerCommand,
  type Listener,
  type SandboxEvent,
  type StartJob,
} from './shared/protocol.ts';

const FINAL_EVENTS = new Set(['uncaught', 'stalled', 'flooded', 'blocked', 'invalid']);

/** Time is counted in ticks, so a laptop that slept does not look like a loop that blocked. */
const TICK_MS = 250;
const FRAME_SILENCE_TICKS = 8;
/** A job that has not started gets this many new frames, each with twice the patience of the last. */
const MAX_RESTARTS = 4;
/** An idle worker stays a little, in case work that is no timer (an `import()`) still reports. */
const LINGER_TICKS = 8;
/** Starting a worker takes a core for a while, so it waits until the output has been painted. */
const SPARE_DELAY_MS = 25;
const TEARDOWN_DELAY_MS = 60;

/** Gives each job a fresh worker, and keeps spares so that nobody waits for it to start. */
export class Sandbox {
  readonly #createFrame: () => Frame;
  #frame: Frame | undefined;
  readonly #spareCount: number;
  readonly #spares: WorkerLink[] = [];
  #spareTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(createFrame: () => Frame, spareCount = 1) {
    this.#createFrame = createFrame;
    this.#spareCount = spareCount;
  }

  /** Starts a spare, unless there are `enough`. Two starting at once would delay each other. */
  warm(enough = 1): void {
    const frame = this.#liveFrame();
    if (this.#spares.length < enough) this.#spares.push(frame.spawn());
  }

  readonly start: StartJob = (job, listener, signal) => {
    if (!signal.aborted) this.#attempt(job, listener, signal, 0);
  };

  /** Removes the frame and its workers. End any job first. A later job builds a new frame. */
  release(): void {
    clearTimeout(this.#spareTimer);
    if (this.#frame) this.#discard(this.#frame);
  }

  #attempt(job: Job, listener: Listener, signal: AbortSignal, restarts: number): void {
    const frame = this.#liveFrame();
    const worker = this.#spares.shift() ?? frame.spawn();
    // The next spare can wait for this job's end, unless fast typing has used up the reserve.
    if (this.#spares.length >= this.#spareCount - 1) clearTimeout(this.#spareTimer);
    const send = (command: WorkerCommand): void => worker.port.postMessage(command);
    let phase: 'starting' | 'working' | 'idle' = 'starting';
    let quietTicks = 0;

    const end = (): void => {
      stopListening();
      clearInterval(watchdog);
      // An idle worker does no harm, and tearing it down now would slow the run that replaces it.
      worker.kill(phase === 'idle' ? TEARDOWN_DELAY_MS : 0);
      this.#warmSoon();
    };
    const stopListening = onAbort(signal, end);
    const emit = (event: SandboxEvent): void => {
      if (FINAL_EVENTS.has(event.type)) end();
      if (event.type === 'idle') this.#warmSoon();
      listener(event);
    };
    const loseFrame = (): void => {
      end();
      this.#discard(frame);
      if (phase !== 'starting') listener({ type: 'crashed' });
      else if (restarts < MAX_RESTARTS) this.#attempt(job, listener, signal, restarts + 1);
      else listener({ type: 'unstarted' });
    };

    const watchdog = setInterval(() => {
      quietTicks += 1;
      if (phase === 'idle') {
        if (quietTicks > LINGER_TICKS) end();
      } else if (frame.gone || frame.unansweredPings > FRAME_SILENCE_TICKS * 2 ** restarts) {
        loseFrame();
      } else if (phase === 'working' && quietTicks * TICK_MS > BLOCK_LIMIT_MS) {
        emit({ type: 'blocked' });
      } else {
        frame.ping();
        // Starting is not timed: on a busy machine Python can take minutes.
        if (phase === 'starting') return;
        send({ type: 'ping' });
        this.warm();
      }
    }, TICK_MS);

    worker.port.onmessage = ({ data }: MessageEvent<unknown>): void => {
      const event = parseWorkerEvent(data) ?? { type: 'invalid' };
      if (event.type === 'pong') {
        quietTicks = 0;
        return;
      }
      if (event.type === 'started' || event.type === 'busy' || event.type === 'idle') {
        phase = event.type === 'idle' ? 'idle' : 'working';
        quietTicks = 0;
      }
      emit(event);
    };
    send(job);
  }

  #warmSoon(): void {
    clearTimeout(this.#spareTimer);
    this.#spareTimer = setTimeout(() => this.warm(this.#spareCount), SPARE_DELAY_MS);
  }

  #liveFrame(): Frame {
    if (this.#frame?.gone) this.#discard(this.#frame);
    return (this.#frame ??= this.#createFrame());
  }

  #discard(frame: Frame): void {
    frame.destroy();
    if (frame !== this.#frame) return;
    for (const spare of this.#spares.splice(0)) spare.kill();
    this.#frame = undefined;
  }
}
