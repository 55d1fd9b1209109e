import { retryingImport } from '../loading/retrying-import.ts';
import { Runner } from '../run/runner.ts';
import { LOADING, type RunView } from '../run/shared/types.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';
import { createStore, type Readable } from '../state/store.ts';
import type { Progress } from './download.ts';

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
  readonly #runner = new Runner((job, listener) => this.#start!(job, listener), 'loading');
  #start: StartJob | undefined;
  #loading = false;
  #downloaded: Progress | undefined;
  /** The text to run once the engine has loaded. */
  #waiting: string | undefined;

  constructor(load = loadPyodide) {
    this.#load = load;
    this.#runner.view.subscribe(() => this.#view.set(this.#runner.view.get()));
  }

  run(text: string): void {
    if (this.#start) return this.#runner.run({ type: 'run', code: text }, (printed) => printed);
    this.#waitWith(text);
    this.#runner.interrupt({ state: 'loading', notRunReasons: [] });
    if (!this.#loading) void this.#loadThenRun();
  }

  /** A download carries on unseen, so that the next run need not start it again. */
  stop(): void {
    if (!this.#active) return;
    this.#waitWith(undefined);
    this.#runner.stop();
  }

  /** The text was edited: ends any run, and dims what it printed. */
  markStale(): void {
    if (!this.#view.get()) return;
    this.stop();
    if (!this.#view.get()?.stale) this.#runner.interrupt(this.#active ? { state: 'stopped' } : {});
  }

  clear(): void {
    if (!this.#view.get()) return;
    this.#waitWith(undefined);
    this.#runner.interrupt(LOADING);
    this.#view.set(undefined);
  }

  get #active(): boolean {
    const state = this.#view.get()?.state;
    return state === 'loading' || state === 'running';
  }

  #waitWith(text: string | undefined): void {
    this.#waiting = text;
    this.#progress.set(text === undefined ? undefined : this.#downloaded);
  }

  async #loadThenRun(): Promise<void> {
    this.#loading = true;
    let loadFailure: string | undefined;
    try {
      this.#start = await this.#load((progress) => {
        this.#downloaded = progress;
        this.#waitWith(this.#waiting);
      });
    } catch (error) {
      loadFailure = `Python did not load: ${(error as Error).message.replace(/\.$/, '')}.`;
    }
    const text = this.#waiting;
    this.#loading = false;
    this.#downloaded = undefined;
    this.#waitWith(undefined);
    if (text === undefined) return;
    if (loadFailure) this.#runner.interrupt({ state: 'error', loadFailure });
    else this.run(text);
  }
}
