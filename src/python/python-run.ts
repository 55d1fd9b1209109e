import { retryingImport } from '../loading/retrying-import.ts';
import { Runner } from '../run/runner.ts';
import { isBusy, LOADING, SYNTAX_ERROR_DELAY_MS, type RunView } from '../run/shared/types.ts';
import type { SandboxEvent, StartJob } from '../sandbox/shared/protocol.ts';
import { after, LatestWork } from '../state/cancellation.ts';
import { createStore, type Readable } from '../state/store.ts';
import type { Progress } from '../loading/download.ts';
import { TypingPace } from './typing-pace.ts';

export type LoadEngine = (report: (progress: Progress) => void) => Promise<StartJob>;

const loadPyodide: LoadEngine = async (report) =>
  (await retryingImport(() => import('./engine.ts'))).loadEngine(report);

/** Text that does not compile is reported with no traceback, unlike an error that it raises. */
const NOT_COMPILED =
  /^(?: {2}File "main\.py", line \d+\n(?: .*\n)*)?(?:Syntax|Indentation|Tab)Error: /;

/** Takes Python from text to output. Nothing of Pyodide loads before the first `run`. */
export class PythonRun {
  readonly #view = createStore<RunView | undefined>(undefined);
  readonly #progress = createStore<Progress | undefined>(undefined);
  /** Undefined until a run is asked for, and after `clear`. */
  readonly view: Readable<RunView | undefined> = this.#view;
  /** Defined while a run waits for the download. */
  readonly progress: Readable<Progress | undefined> = this.#progress;

  readonly #load: LoadEngine;
  readonly #runner = new Runner((job, listener, signal) => {
    this.#start!(job, (event) => this.#intercept?.(event) || listener(event), signal);
  }, 'loading');
  readonly #pace = new TypingPace();
  readonly #work = new LatestWork();
  #start: StartJob | undefined;
  #loading: Promise<StartJob> | undefined;
  #downloaded: Progress | undefined;
  /** Sees the present job's events first, and returns true to keep one from the output. */
  #intercept: ((event: SandboxEvent) => boolean) | undefined;
  #hasStarted = false;
  /** What was typed while the first interpreter was starting. */
  #next: string | undefined;

  constructor(load = loadPyodide) {
    this.#load = load;
    this.#runner.view.subscribe(() => this.#view.set(this.#runner.view.get()));
  }

  async run(text: string): Promise<void> {
    this.#cancel();
    const { signal } = this.#work;
    if (!this.#start) await this.#awaitEngine(signal);
    if (this.#start && !signal.aborted) this.#launch(text, signal);
  }

  /** Runs an edited text, but only where a run has been asked for. */
  follow(text: string, typing: boolean): void {
    const view = this.#view.get();
    if (!view) return;
    // A download that failed or was stopped is not taken up again unasked.
    if (!this.#start) return isBusy(view) ? void this.run(text) : this.markStale();
    // Ending the first interpreter would throw away seconds of work at each key.
    if (!this.#hasStarted && view.state === 'loading') return void (this.#next = text);
    if (!typing || !this.#hasStarted) return void this.run(text);

    const signal = this.#work.start();
    this.#runner.interrupt({ state: 'running' });
    const errorDue = performance.now() + SYNTAX_ERROR_DELAY_MS;
    after(this.#pace.key(), signal, () => this.#launch(text, signal, errorDue));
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
    if (view?.notRunReasons.some(({ level }) => level === 'error'))
      this.#runner.interrupt({ state: 'paused', notRunReasons: [] });
    else if (!view?.stale) this.#runner.interrupt(isBusy(view) ? { state: 'stopped' } : {});
  }

  clear(): void {
    if (!this.#view.get()) return;
    this.#cancel();
    this.#runner.interrupt(LOADING);
    this.#view.set(undefined);
  }

  /** Typed text has an `errorDue`: the time before which its syntax error is not shown. */
  #launch(text: string, signal: AbortSignal, errorDue?: number): void {
    const source = { language: 'python', text } as const;
    this.#intercept = (event): boolean => {
      if (event.type === 'started') {
        this.#hasStarted = true;
        const next = this.#next;
        this.#next = undefined;
        if (next !== undefined) this.follow(next, true);
        return next !== undefined;
      }
      if (errorDue === undefined || event.type !== 'uncaught' || !NOT_COMPILED.test(event.text))
        return false;
      this.#runner.interrupt({ state: 'running' });
      const notRunReasons = [{ level: 'error', text: event.text, depth: 0, source } as const];
      after(errorDue - performance.now(), signal, () =>
        this.#runner.interrupt({ state: 'error', notRunReasons }),
      );
      return true;
    };
    this.#pace.ran();
    this.#runner.run(
      { type: 'run', code: text },
      { signal, source, locate: (site) => site, tentative: errorDue !== undefined },
    );
  }

  #cancel(): void {
    this.#next = undefined;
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
