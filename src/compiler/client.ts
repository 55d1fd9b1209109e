import type { CompileResult } from './compile.ts';
import type { SnippetOptions } from './options.ts';
import type { CompileReply, CompileRequest } from './compiler.worker.ts';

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

/** Compiles in a worker, with one text in progress and at most one waiting. */
export class WorkerCompiler implements Compiler {
  loaded = false;
  #worker: Worker | undefined;
  #active: Task | undefined;
  #waiting: Task | undefined;

  compile(text: string, options: SnippetOptions): Promise<CompileResult | undefined> {
    return new Promise((resolve, reject) => {
      this.#waiting?.resolve(undefined);
      this.#waiting = { text, options, resolve, reject };
      if (!this.#active) this.#advance();
    });
  }

  /** The first transform is slow, so one is done before the first keystroke needs it. */
  warm(text: string, options: SnippetOptions): void {
    // A failure here is reported when a real compile meets it again.
    if (!this.#worker) this.compile(text, options).catch(() => {});
  }

  #advance(): void {
    this.#active = this.#waiting;
    this.#waiting = undefined;
    if (!this.#active) return;
    const request: CompileRequest = { text: this.#active.text, options: this.#active.options };
    (this.#worker ??= this.#spawn()).postMessage(request);
  }

  #spawn(): Worker {
    const worker = new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = (event): void => this.#fail(event.message || 'its script did not arrive');
    worker.onmessage = ({ data }: MessageEvent<CompileReply>): void => {
      if ('failure' in data) return this.#fail(data.failure);
      this.loaded = true;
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
