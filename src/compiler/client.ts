import { createLazyWorker, WorkerLoadError } from '../loading/lazy-worker.ts';
import type { Snippet } from '../snippet/snippet.ts';
import { latestCompiled } from './latest.ts';
import type { CompileResult, CompilerApi } from './shared/compile.ts';

export interface Compiler {
  /** False until the first result, which waits for the download. */
  readonly loaded: boolean;
  /** Rejects if the compiler does not load, or `signal` is aborted first. */
  compile(snippet: Snippet, signal: AbortSignal): Promise<CompileResult>;
  /** Loads the compiler and exercises it in idle moments, so that the first keystrokes are quick. */
  warm(snippet: Snippet): Promise<void>;
}

/** A slow phone compiles the longest text that a link can hold in a fraction of this. */
const DEADLINE_MS = 20_000;

/** The engine optimises WebAssembly as it is used: the 40th compile takes a third of the 10th. */
const REHEARSALS = 40;
const REHEARSAL_GAP_MS = 150;
const MAX_REHEARSED_LENGTH = 20_000;

/** The worker fetches its linker when a text first has several files. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script/i;
const STACK_OVERFLOW = /call stack|too much recursion|stack overflow/i;
const TOO_DEEP =
  'The code nests too deeply for the compiler. Split the longest chain of calls, operators or brackets into several statements.';

function startWorker(): Worker {
  return new Worker(new URL('./worker/compiler.worker.ts', import.meta.url), { type: 'module' });
}

/** Compiles in a worker, one text at a time. */
export class WorkerCompiler implements Compiler {
  loaded = false;
  readonly #ask;
  #pending = 0;
  #compiles = 0;

  constructor(start = startWorker) {
    this.#ask = createLazyWorker<CompilerApi>({
      name: 'The compiler',
      start,
      deadlineMs: DEADLINE_MS,
    });
  }

  async compile(snippet: Snippet, signal?: AbortSignal): Promise<CompileResult> {
    const result = await this.#compile(snippet, signal);
    if (result.ok && !signal?.aborted) latestCompiled.set({ snippet, compiled: result });
    return result;
  }

  async #compile(snippet: Snippet, signal?: AbortSignal): Promise<CompileResult> {
    this.#pending += 1;
    try {
      const result = await this.#ask('compile', async (api) => api.compile(snippet), signal);
      this.loaded = true;
      this.#compiles += 1;
      return result;
    } catch (error) {
      if (signal?.aborted) throw error;
      this.loaded = false;
      const { message } = error as Error;
      if (error instanceof WorkerLoadError || FAILED_IMPORT.test(message)) throw error;
      // The text is to blame, so this is reported as a syntax error is, with no offer to retry.
      return {
        ok: false,
        errors: [{ message: STACK_OVERFLOW.test(message) ? TOO_DEEP : message }],
      };
    } finally {
      this.#pending -= 1;
    }
  }

  async warm(snippet: Snippet): Promise<void> {
    const worthRehearsing = snippet.text.length < MAX_REHEARSED_LENGTH;
    try {
      do {
        if (this.#pending === 0) await this.#compile(snippet);
        await new Promise((resolve) => setTimeout(resolve, REHEARSAL_GAP_MS));
      } while (
        (this.loaded || this.#pending > 0) &&
        this.#compiles < REHEARSALS &&
        worthRehearsing
      );
    } catch {
      // A failure is reported when a real compile meets it again.
    }
  }
}
