import type { Language } from '../../editor/engine.ts';
import { isBusy } from '../../run/shared/types.ts';
import type { Snippet } from '../../snippet/snippet.ts';
import { after, LatestWork, onAbort } from '../../state/cancellation.ts';
import { createStore } from '../../state/store.ts';
import { findStep, type StepAddress } from '../../trace/shared/step-address.ts';
import type { TraceRun, TraceView } from '../../trace/trace-run.ts';

/** A trace costs far more than a run, so it waits for a gap in typing. */
const DELAY_MS = 400;

export interface TracingView {
  /** The language that the panel is open on. */
  language?: Language;
  /** The reader changed tabs, and this language's code does not run unasked. */
  offered?: boolean;
  /** A trace has been asked for, and waits for a gap in typing or for the tracer's download. */
  waiting?: boolean;
  /** Absent until the tracer has loaded. */
  trace?: TraceView;
  /** The text is newer than the trace. */
  outdated?: boolean;
  /** The step that the reader picked, which the output and the editor follow. */
  selected?: number;
  /** A link named a step, which has not been found so far. */
  seeking?: boolean;
  failed?: boolean;
}

const CLOSED: TracingView = {};

/** The trace panel's state. The tracer itself is fetched the first time it is opened. */
export class Tracing {
  readonly view = createStore(CLOSED);
  readonly #load: () => Promise<TraceRun>;
  readonly #work = new LatestWork();
  #tracer: TraceRun | undefined;
  #wanted: StepAddress | undefined;

  constructor(load: () => Promise<TraceRun>) {
    this.#load = load;
  }

  get busy(): boolean {
    const { waiting = false, trace } = this.view.get();
    return waiting || isBusy(trace?.run);
  }

  isOpenOn(language: Language): boolean {
    return this.view.get().language === language;
  }

  /** Opens the panel on a language, and leaves it to the reader to start the trace. */
  offer(language: Language): void {
    this.#reset({ language, offered: true });
  }

  open(language: Language, snippet: Snippet, run: AbortSignal, step?: StepAddress): void {
    if (!this.isOpenOn(language)) this.#reset({ language });
    const signal = this.#begin(run, step);
    void this.#trace(snippet, signal);
  }

  /** The text has changed, so the steps no longer match it. */
  outdate(language: Language): void {
    if (this.isOpenOn(language)) this.#update({ outdated: true, selected: undefined });
  }

  /** Traces again, if the panel shows a trace of that language. */
  follow(language: Language, snippet: Snippet, typing: boolean, run: AbortSignal): void {
    if (!this.isOpenOn(language) || this.view.get().offered) return;
    this.outdate(language);
    const signal = this.#begin(run);
    after(typing ? DELAY_MS : 0, signal, () => void this.#trace(snippet, signal));
  }

  readonly select = (selected: number | undefined): void => {
    this.#wanted = undefined;
    this.#update({ selected, seeking: false });
  };

  close(): void {
    this.#reset(CLOSED);
  }

  #reset(view: TracingView): void {
    this.#work.cancel();
    this.#tracer?.clear();
    this.view.set(view);
  }

  /** A trace ends with the run that it belongs to, and also when another replaces it. */
  #begin(run: AbortSignal, wanted?: StepAddress): AbortSignal {
    const signal = this.#work.start(run);
    this.#wanted = wanted;
    this.#update({
      offered: false,
      waiting: true,
      selected: undefined,
      seeking: !!wanted,
      failed: false,
    });
    onAbort(signal, () => this.#update({ waiting: false }));
    return signal;
  }

  async #trace(snippet: Snippet, signal: AbortSignal): Promise<void> {
    const tracer = this.#tracer ?? (await this.#load().catch(() => undefined));
    if (signal.aborted) return;
    if (!tracer) return this.#update({ waiting: false, failed: true });
    this.#tracer ??= this.#watch(tracer);
    if (this.isOpenOn('python')) void this.#tracer.runPython(snippet.text, signal);
    else this.#tracer.run(snippet, signal);
    this.#update({ waiting: false, outdated: false });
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
