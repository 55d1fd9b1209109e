import { retryingImport } from '../loading/retrying-import.ts';
import { Runner } from '../run/runner.ts';
import { isBusy, LOADING, type RunView } from '../run/shared/types.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';
import { LatestWork } from '../state/cancellation.ts';
import { createStore, type Readable } from '../state/store.ts';
import type { Progress } from '../loading/download.ts';

export type LoadEngine = (report: (progress: Progress) => void) => Promise<StartJob>;

const loadPyodide: LoadEngine = async (report) =>
  (await retryingImport(() => import('./engine.ts'))).loadEngine(report);

/** Takes Python from text to output. Nothing of Pyodide loads before the first `run`. */
export class PythonRun {
  readonly #view = createStore<RunView | undefined>(undefined);
  readonly #progress = createStore<Progress | undefined>(undefined);
  /** Undefined until a run is asked for, and after `clear`. */
  readonly view: Readable<RunView | undefined> = this.#view;
  /** Defined while a run waits for the download. */
  readonly progress: Readable<Progress | undefined> = this.#progress;

  readonly #load: LoadEngine;
  readonly #runner = new Runner((...args) => this.#start!(...args), 'loading');
  readonly #work = new LatestWork();
  #start: StartJob | undefined;
  #loading: Promise<StartJob> | undefined;
  #downloaded: Progress | undefined;

  constructor(load = loadPyodide) {
    this.#load = load;
    this.#runner.view.subscribe(() => this.#view.set(this.#runner.view.get()));
  }

  async run(text: string): Promise<void> {
    const signal = this.#work.start();
    if (!this.#start) await this.#awaitEngine(signal);
    if (!this.#start || signal.aborted) return;
    this.#runner.run({ type: 'run', code: text }, { signal, source: { language: 'python', text } });
  }

  /** A download carries on unseen, so that the next run need not start it again. */
  stop(): void {
    if (!isBusy(this.#view.get())) return;
    this.#cancel();
    this.#runner.stop();
  }

  /** The text was edited: ends any run, and dims what it printed. */
  markStale(): void {
    if (!this.#view.get()) return;
    this.stop();
    const view = this.#view.get();
    if (!view?.stale) this.#runner.interrupt(isBusy(view) ? { state: 'stopped' } : {});
  }

  clear(): void {
    if (!this.#view.get()) return;
    this.#cancel();
    this.#runner.interrupt(LOADING);
    this.#view.set(undefined);
  }

  #cancel(): void {
    this.#work.cancel();
    this.#progress.set(undefined);
  }

  async #awaitEngine(signal: AbortSignal): Promise<void> {
    this.#runner.interrupt({ state: 'loading', notRunReasons: [] });
    this.#progress.set(this.#downloaded);
    try {
      this.#start = await (this.#loading ??= this.#load((progress) => {
        this.#downloaded = progress;
        if (isBusy(this.#view.get())) this.#progress.set(progress);
      }));
    } catch (error) {
      const loadFailure = `Python did not load: ${(error as Error).message.replace(/\.$/, '')}.`;
      if (!signal.aborted) this.#runner.interrupt({ state: 'error', loadFailure });
    }
    this.#loading = undefined;
    this.#downloaded = undefined;
    this.#progress.set(undefined);
  }
}
