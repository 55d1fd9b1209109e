import type { Compiler } from '../compiler/client.ts';
import type { Compiled, CompileResult } from '../compiler/shared/compile.ts';
import { SOURCE_NAME } from '../snippet/position.ts';
import { mapStacks } from '../compiler/shared/stack.ts';
import type { OutputEntry } from '../output/shared/types.ts';
import { explainUncaught } from '../run/shared/explain.ts';
import { Runner } from '../run/runner.ts';
import { LOADING, type RunView } from '../run/shared/types.ts';
import type { StartJob } from '../sandbox/shared/protocol.ts';
import { createStore, type Readable } from '../state/store.ts';
import type { Snippet } from '../snippet/snippet.ts';
import { createEngine, type TraceEngine } from './engine.ts';
import { createTracedLocator } from './shared/locate.ts';
import type { Program } from './shared/program.ts';
import { Recording } from './shared/recording.ts';
import type { Step } from './shared/step.ts';
import { unmark } from './shared/unmark.ts';

export interface TraceView {
  run: RunView;
  steps: readonly Step[];
  /** Recording stopped before the run did. */
  truncated: boolean;
  /** Some repeats of routine steps were left out: see `ROUTINE_ALLOWANCE`. */
  thinned: boolean;
  /** What the panel showed when that step finished. */
  outputAt(step: number): readonly OutputEntry[];
}

/** Takes TypeScript from text to steps, in a sandbox of its own. */
export class TraceRun {
  readonly #view = createStore<TraceView | undefined>(undefined);
  /** Undefined until a run is asked for, and after `clear`. */
  readonly view: Readable<TraceView | undefined> = this.#view;

  readonly #compiler: Compiler;
  readonly #engine: TraceEngine;
  readonly #runner = new Runner((job, listener) => this.#start(job, listener));
  #recording: Recording | undefined;
  /** The request that is still being compiled. */
  #preparing: object | undefined;
  #frame: number | undefined;

  constructor(compiler: Compiler, engine: TraceEngine = createEngine()) {
    this.#compiler = compiler;
    this.#engine = engine;
    this.#runner.view.subscribe(() => this.#publish());
  }

  run(snippet: Snippet): void {
    this.#recording = undefined;
    this.#runner.interrupt(LOADING);
    this.#engine.warm();
    void this.#prepare(snippet);
  }

  stop(): void {
    const state = this.#view.get()?.run.state;
    if (state !== 'loading' && state !== 'running') return;
    this.#preparing = undefined;
    this.#runner.stop();
  }

  clear(): void {
    this.#preparing = undefined;
    this.#recording = undefined;
    this.#runner.interrupt(LOADING);
    this.#engine.release();
    this.#view.set(undefined);
  }

  async #prepare({ text, options }: Snippet): Promise<void> {
    const request = (this.#preparing = {});
    const current = (): boolean => this.#preparing === request;
    try {
      let result: CompileResult | undefined;
      // The compiler is shared, and an ordinary run may take this one's place in its queue.
      while (!result && current()) result = await this.#compiler.compile(text, options);
      if (!result || !current()) return;
      if (!result.ok) {
        const notRunReasons = result.errors.map(({ message, position }): OutputEntry => ({
          level: 'error',
          text: `${message}\n    at ${SOURCE_NAME}:${position.line}:${position.column}`,
          depth: 0,
        }));
        return this.#runner.interrupt({ state: 'error', notRunReasons });
      }
      const program = await this.#engine.instrument(text, result);
      if (current()) this.#execute(text, result, program);
    } catch (error) {
      const loadFailure = `The trace could not start: ${(error as Error).message.replace(/\.$/, '')}.`;
      if (current()) this.#runner.interrupt({ state: 'error', loadFailure });
    }
  }

  #execute(text: string, { mappings }: Compiled, program: Program): void {
    const { code, ...tables } = program;
    const locate = createTracedLocator(program, mappings);
    const rewrite = (printed: string): string =>
      explainUncaught(mapStacks(unmark(printed, program.name), locate), text);
    this.#recording = new Recording(rewrite);
    this.#runner.run({ type: 'trace', code, tables }, rewrite);
  }

  readonly #start: StartJob = (job, listener) => {
    const recording = this.#recording!;
    return this.#engine.start(job, (event) => {
      if (!recording.accept(event)) listener({ type: 'invalid' });
      else if (event.type !== 'trace') listener(event);
      else this.#frame ??= requestAnimationFrame(() => this.#publish());
    });
  };

  #publish(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
    const recording = this.#recording;
    this.#view.set({
      run: this.#runner.view.get(),
      steps: recording?.steps.slice() ?? [],
      truncated: recording?.truncated ?? false,
      thinned: recording?.thinned ?? false,
      outputAt: recording?.outputAt ?? (() => []),
    });
  }
}
