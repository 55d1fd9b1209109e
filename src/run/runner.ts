import type { OutputEntry } from '../output/shared/types.ts';
import type { Job, Listener, StartJob } from '../sandbox/shared/protocol.ts';
import { LatestWork } from '../state/cancellation.ts';
import { createStore } from '../state/store.ts';
import { Transcript, type Origin } from './shared/transcript.ts';
import { isBusy, LOADING, type RunState, type RunView } from './shared/types.ts';

/** A flood is revealed at this rate, which keeps each frame short. */
const ENTRIES_PER_FRAME = 400;

/** How long the old output stands in for a new run that has printed nothing yet. */
const HANDOVER_MS = 150;

/** How long a run's first entries wait for the rest. A frame of half the output delays the whole. */
const GATHER_MS = 30;

export interface RunOptions extends Origin {
  signal: AbortSignal;
  observe?: Listener;
  /** The old output stays until the job prints or ends, since its text may not even parse. */
  tentative?: boolean;
}

/** Owns one output panel: at most one job, and the view of what it printed. */
export class Runner {
  readonly view = createStore<RunView>(LOADING);
  readonly #start: StartJob;
  readonly #startingState: RunState;
  #transcript: Transcript | undefined;
  readonly #job = new LatestWork();
  #frame: number | undefined;
  #handover: ReturnType<typeof setTimeout> | undefined;
  #shown = 0;

  /** `startingState` shows until the worker takes the job. */
  constructor(start: StartJob, startingState: 'running' | 'loading' = 'running') {
    this.#startingState = startingState;
    this.#start = start;
  }

  run(job: Job, { signal, observe, tentative, ...origin }: RunOptions): void {
    const state = tentative ? 'running' : this.#startingState;
    this.interrupt({ state, notRunReasons: [] });
    const transcript = new Transcript(origin, state);
    this.#transcript = transcript;
    this.#shown = 0;
    if (!tentative) this.#publishIn(HANDOVER_MS);
    let gathering = false;
    const listener: Listener = (event) => {
      const before = transcript.state;
      transcript.accept(event);
      if (transcript.closed) this.#job.cancel();
      // A finished module has usually printed all it will, so its output goes out in one piece.
      if (transcript.state !== before || event.type === 'evaluated') this.#publish();
      else if (!this.view.get().stale) this.#publishSoon();
      else if (event.type === 'entry' && !gathering) {
        gathering = true;
        this.#publishIn(GATHER_MS);
      }
      observe?.(event);
    };
    this.#start(job, listener, this.#job.start(signal));
  }

  /** Ends the job without a word. What it printed stays, marked as out of date. */
  interrupt(change: Partial<RunView>): void {
    this.#job.cancel();
    this.#transcript = undefined;
    this.#cancelPublishing();
    const { state, entries, notRunReasons } = this.view.get();
    this.view.set({ state, entries, notRunReasons, stale: true, ...change });
  }

  /** Ends the job and says so. With nothing under way, what is shown stays as it is. */
  stop(): void {
    if (!isBusy(this.view.get())) return;
    const stopped: OutputEntry = { level: 'system', text: 'Stopped.', depth: 0 };
    if (!this.#transcript) return this.interrupt({ state: 'stopped', notRunReasons: [stopped] });
    if (this.#transcript.closed || this.#transcript.state === 'done') return;
    this.#job.cancel();
    this.#transcript.stop(stopped.text);
    this.#publish();
  }

  #publishIn(delayMs: number): void {
    clearTimeout(this.#handover);
    this.#handover = setTimeout(() => this.#publish(), delayMs);
  }

  #publishSoon(): void {
    this.#frame ??= requestAnimationFrame(() => this.#publish());
  }

  #publish(): void {
    this.#cancelPublishing();
    if (!this.#transcript) return;
    const { entries, state } = this.#transcript;
    this.#shown = Math.min(entries.length, this.#shown + ENTRIES_PER_FRAME);
    const behind = this.#shown < entries.length;
    if (behind) this.#publishSoon();
    const shown = entries.slice(0, this.#shown);
    const before = this.view.get().entries;
    // Keeping the array when only the state has changed spares the views a second render.
    const same = shown.length === before.length && shown.every((entry, at) => entry === before[at]);
    this.view.set({
      state: behind ? 'running' : state,
      entries: same ? before : shown,
      stale: false,
      notRunReasons: [],
    });
  }

  #cancelPublishing(): void {
    clearTimeout(this.#handover);
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }
}
