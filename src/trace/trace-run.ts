import type { Source } from '../advice/shared/types.ts';
import type { Compiler } from '../compiler/client.ts';
import type { Compiled } from '../compiler/shared/compile.ts';
import { mapStacks } from '../compiler/shared/stack.ts';
import type { Progress } from '../loading/download.ts';
import type { OutputEntry } from '../output/shared/types.ts';
import { loadPackages } from '../packages/load.ts';
import type { JobPackages } from '../packages/shared/modules.ts';
import { explainUncaught } from '../run/shared/explain.ts';
import { compileErrorEntries } from '../run/compile-errors.ts';
import { Runner } from '../run/runner.ts';
import { isBusy, LOADING, type RunView } from '../run/shared/types.ts';
import type { Job, Listener, StartJob } from '../sandbox/shared/protocol.ts';
import { onAbort } from '../state/cancellation.ts';
import { createStore, type Readable } from '../state/store.ts';
import type { Snippet } from '../snippet/snippet.ts';
import { createEngine, type TraceEngine } from './engine.ts';
import { startPython, type StartPython } from './python-engine.ts';
import { createTracedLocator } from './shared/locate.ts';
import { traceJob } from './shared/job.ts';
import type { Program } from './shared/program.ts';
import { Recording } from './shared/recording.ts';
import type { Step } from './shared/step.ts';
import { unmark } from './shared/unmark.ts';

export interface TraceView {
  run: RunView;
  /** Defined while the trace waits for Python's download. */
  progress?: Progress;
  steps: readonly Step[];
  /** Recording stopped before the run did. */
  truncated: boolean;
  /** Some repeats of routine steps were left out: see `ROUTINE_ALLOWANCE`. */
  thinned: boolean;
  /** What the panel showed when that step finished. */
  outputAt(step: number): readonly OutputEntry[];
}

async function download(specifiers: string[]): Promise<JobPackages> {
  try {
    return await loadPackages(specifiers);
  } catch (cause) {
    throw new Error('a package did not load. Check your connection and try again.', { cause });
  }
}

/** Takes either language from text to steps. */
export class TraceRun {
  readonly #view = createStore<TraceView | undefined>(undefined);
  /** Undefined until a run is asked for, and after `clear`. */
  readonly view: Readable<TraceView | undefined> = this.#view;

  readonly #compiler: Compiler;
  readonly #engine: TraceEngine;
  readonly #startPython: StartPython;
  readonly #runner = new Runner((...args) => this.#start(...args));
  #recording: Recording | undefined;
  #startJob: StartJob | undefined;
  #progress: Progress | undefined;
  /** Python takes a while to answer, so its last trace stays, dimmed, until the next has begun. */
  #standIn: TraceView | undefined;
  #frame: number | undefined;

  constructor(compiler: Compiler, engine: TraceEngine = createEngine(), python = startPython) {
    this.#startPython = python;
    this.#compiler = compiler;
    this.#engine = engine;
    this.#runner.view.subscribe(() => this.#publish());
  }

  /** Aborting `signal` stops the trace, and keeps the steps so far. */
  run(snippet: Snippet, signal: AbortSignal): void {
    this.#begin(signal);
    this.#engine.warm();
    void this.#prepare(snippet, signal);
  }

  async runPython(text: string, signal: AbortSignal): Promise<void> {
    const last = this.#view.get();
    this.#begin(signal, last?.steps.length ? last : undefined);
    try {
      const start = await this.#startPython((progress) => {
        if (signal.aborted) return;
        this.#progress = progress;
        this.#publish();
      });
      const source = { language: 'python', text } as const;
      if (!signal.aborted) this.#record(start, { type: 'trace', code: text }, source, signal);
    } catch (error) {
      this.#fail('Python did not load', error, signal);
    }
  }

  /** Forgets a trace that has ended, and gives up its sandbox. */
  clear(): void {
    this.#standIn = undefined;
    this.#recording = undefined;
    this.#runner.interrupt(LOADING);
    this.#engine.release();
    this.#view.set(undefined);
  }

  #begin(signal: AbortSignal, standIn?: TraceView): void {
    this.#standIn = standIn;
    this.#recording = undefined;
    this.#progress = undefined;
    this.#runner.interrupt(LOADING);
    onAbort(signal, () => this.#runner.stop());
  }

  #fail(what: string, error: unknown, signal: AbortSignal): void {
    const loadFailure = `${what}: ${(error as Error).message.replace(/\.$/, '')}.`;
    if (!signal.aborted) this.#runner.interrupt({ state: 'error', loadFailure });
  }

  async #prepare(snippet: Snippet, signal: AbortSignal): Promise<void> {
    try {
      const result = await this.#compiler.compile(snippet, signal);
      if (signal.aborted) return;
      if (!result.ok) {
        const notRunReasons = compileErrorEntries(result.errors, snippet.text);
        return this.#runner.interrupt({ state: 'error', notRunReasons });
      }
      const packages = result.packages && (await download(result.packages));
      const modules = packages?.modules ?? [];
      const traced = await this.#engine.instrument(snippet.text, result, modules, signal);
      const job = traceJob(traced, { script: result.script, packages });
      if (!signal.aborted) this.#execute(snippet.text, result, traced.program, job, signal);
    } catch (error) {
      this.#fail('The trace could not start', error, signal);
    }
  }

  #execute(
    text: string,
    { mappings }: Compiled,
    program: Program,
    job: Job,
    signal: AbortSignal,
  ): void {
    const locate = createTracedLocator(program, mappings);
    const rewrite = (printed: string): string =>
      explainUncaught(mapStacks(unmark(printed, program.name), locate), text);
    this.#record(this.#engine.start, job, { language: 'typescript', text }, signal, rewrite);
  }

  #record(
    start: StartJob,
    job: Job,
    source: Source,
    signal: AbortSignal,
    rewrite = (printed: string): string => printed,
  ): void {
    this.#startJob = start;
    this.#recording = new Recording(rewrite, source);
    this.#runner.run(job, { signal, rewrite, source });
  }

  readonly #start: StartJob = (job, listener, signal) => {
    const recording = this.#recording!;
    const record: Listener = (event) => {
      if (!recording.accept(event)) listener({ type: 'invalid' });
      else if (event.type !== 'trace') listener(event);
      else this.#frame ??= requestAnimationFrame(() => this.#publish());
    };
    this.#startJob!(job, record, signal);
  };

  #publish(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    const recording = this.#recording;
    const run = this.#runner.view.get();
    if (!isBusy(run) || recording?.steps.length || (!run.stale && run.entries.length > 0))
      this.#standIn = undefined;
    const last = this.#standIn;
    if (last)
      return this.#view.set({ ...last, run: { ...last.run, state: 'running', stale: true } });
    this.#view.set({
      run,
      progress: this.#progress,
      steps: recording?.steps.slice() ?? [],
      truncated: recording?.truncated ?? false,
      thinned: recording?.thinned ?? false,
      outputAt: recording?.outputAt ?? (() => []),
    });
  }
}
