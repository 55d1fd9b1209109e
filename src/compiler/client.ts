import type { CompileResult } from './shared/compile.ts';
import type { CompileReply, CompileRequest } from './worker/compiler.worker.ts';
import type { SnippetOptions } from '../snippet/snippet.ts';

export interface Compiler {
  /** False until the first result, which waits for the download. */
  readonly loaded: boolean;
  /** Gives `undefined` if a later call took this one's place in the queue. */
  compile(text: string, options: SnippetOptions): Promise<CompileResult | undefined>;
}

interface Task extends CompileRequest {
  resolve(result: CompileResult | undefined): void;
  reject(error: Error): void;
}

/** The engine optimises WebAssembly as it is used: the 40th compile takes a third of the 10th. */
const REHEARSALS = 40;
const REHEARSAL_GAP_MS = 150;
const MAX_REHEARSED_LENGTH = 20_000;

/** Compiles in a worker, with one text in progress and at most one waiting for each caller. */
export class WorkerCompiler {
  loaded = false;
  #worker: Worker | undefined;
  #active: Task | undefined;
  readonly #waiting = new Map<Compiler, Task>();
  #compiles = 0;

  /** A caller's own place in the queue, which no other caller can take. */
  lane(): Compiler {
    const isLoaded = (): boolean => this.loaded;
    const lane: Compiler = {
      get loaded() {
        return isLoaded();
      },
      compile: (text, options) =>
        new Promise((resolve, reject) => {
          this.#waiting.get(lane)?.resolve(undefined);
          this.#waiting.set(lane, { text, options, resolve, reject });
          if (!this.#active) this.#advance();
        }),
    };
    return lane;
  }

  /** Loads the compiler and exercises it in idle moments, so that the first keystrokes are quick. */
  async warm(text: string, options: SnippetOptions): Promise<void> {
    const lane = this.lane();
    try {
      do {
        if (!this.#active) await lane.compile(text, options);
        await new Promise((resolve) => setTimeout(resolve, REHEARSAL_GAP_MS));
      } while (this.#worker && this.#compiles < REHEARSALS && text.length < MAX_REHEARSED_LENGTH);
    } catch {
      // A failure is reported when a real compile meets it again.
    }
  }

  #advance(): void {
    const [[lane, task] = []] = this.#waiting;
    this.#active = task;
    if (!lane || !task) return;
    this.#waiting.delete(lane);
    const request: CompileRequest = { text: task.text, options: task.options };
    (this.#worker ??= this.#spawn()).postMessage(request);
  }

  #spawn(): Worker {
    const worker = new Worker(new URL('./worker/compiler.worker.ts', import.meta.url), {
      type: 'module',
    });
    worker.onerror = (event): void => this.#fail(event.message || 'its script did not arrive');
    worker.onmessage = ({ data }: MessageEvent<CompileReply>): void => {
      if ('failure' in data) return this.#fail(data.failure);
      this.loaded = true;
      this.#compiles += 1;
      this.#active?.resolve(data.result);
      this.#advance();
    };
    return worker;
  }

  /** The worker is dropped, so the next compile is a real second try. */
  #fail(reason: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.loaded = false;
    this.#active?.reject(new Error(reason));
    this.#advance();
  }
}
