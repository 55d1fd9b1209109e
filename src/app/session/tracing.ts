import type { Compiler } from '../../compiler/client.ts';
import { retryingImport } from '../../loading/retrying-import.ts';
import { createStore } from '../../state/store.ts';
import { findStep, type StepAddress } from '../../trace/shared/step-address.ts';
import type { TraceRun, TraceView } from '../../trace/trace-run.ts';
import type { Snippet } from '../../snippet/snippet.ts';

/** A trace costs far more than a run, so it waits for a gap in typing. */
const DELAY_MS = 400;

export interface TracingView {
  open: boolean;
  /** Absent while the tracer loads. */
  trace?: TraceView;
  /** The text is newer than the trace. */
  outdated?: boolean;
  selected?: number;
  failed?: boolean;
}

const CLOSED: TracingView = { open: false };

/** The trace panel's state. The tracer itself is fetched the first time it is opened. */
export class Tracing {
  readonly view = createStore(CLOSED);
  readonly #compiler: Compiler;
  #tracer: TraceRun | undefined;
  #wanted: StepAddress | undefined;
  #latest: Snippet | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  async open(snippet: Snippet, step?: StepAddress): Promise<void> {
    clearTimeout(this.#timer);
    this.#latest = snippet;
    this.#wanted = step;
    this.#update({ open: true, selected: undefined, failed: false });
    try {
      const module = await retryingImport(() => import('../../trace/trace-run.ts'));
      this.#tracer ??= this.#watch(new module.TraceRun(this.#compiler));
    } catch {
      return this.#update({ failed: true });
    }
    if (this.#latest !== snippet) return;
    this.#tracer.run(snippet);
    this.#update({ outdated: false });
  }

  /** The text has changed, so the steps no longer match it. */
  outdate(): void {
    if (!this.view.get().open) return;
    this.stop();
    this.#update({ outdated: true, selected: undefined });
  }

  /** Traces again, if the panel is open. */
  follow(snippet: Snippet, typing: boolean): void {
    if (!this.view.get().open) return;
    this.outdate();
    this.#timer = setTimeout(() => void this.open(snippet), typing ? DELAY_MS : 0);
  }

  readonly select = (selected: number | undefined): void => {
    this.#wanted = undefined;
    this.#update({ selected });
  };

  stop(): void {
    clearTimeout(this.#timer);
    this.#latest = undefined;
    this.#tracer?.stop();
  }

  close(): void {
    this.stop();
    this.#tracer?.clear();
    this.view.set(CLOSED);
  }

  #watch(tracer: TraceRun): TraceRun {
    tracer.view.subscribe(() => {
      const trace = tracer.view.get();
      const found =
        this.#wanted && trace && !trace.run.stale ? findStep(trace.steps, this.#wanted) : undefined;
      this.#update({ trace });
      if (found !== undefined) this.select(found);
    });
    return tracer;
  }

  #update(change: Partial<TracingView>): void {
    this.view.set({ ...this.view.get(), ...change });
  }
}
