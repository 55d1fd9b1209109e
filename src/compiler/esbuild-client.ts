import { createLazyWorker, WorkerLoadError } from '../loading/lazy-worker.ts';
import type { Snippet } from '../snippet/snippet.ts';
import type { CompileResult } from './shared/result.ts';
import type { EsbuildApi } from './shared/with-esbuild.ts';

/** A slow phone compiles the longest text that a link can hold in a fraction of this. */
const DEADLINE_MS = 20_000;

/** The worker fetches its linker when a text first has several files. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script/i;
const STACK_OVERFLOW = /call stack|too much recursion|stack overflow/i;
const TOO_DEEP =
  'The code nests too deeply for the compiler. Split the longest chain of calls, operators or brackets into several statements.';

function startWorker(): Worker {
  return new Worker(new URL('./worker/esbuild.worker.ts', import.meta.url), { type: 'module' });
}

/** Compiles in a worker, one text at a time. */
export class Esbuild {
  /** False until the first result, which waits for the download. */
  loaded = false;
  readonly #ask;

  constructor(start = startWorker) {
    this.#ask = createLazyWorker<EsbuildApi>({
      name: 'The compiler',
      start,
      deadlineMs: DEADLINE_MS,
    });
  }

  /** Rejects if esbuild does not load, or `signal` is aborted first. */
  async compile(snippet: Snippet, signal?: AbortSignal): Promise<CompileResult> {
    try {
      const result = await this.#ask('compile', async (api) => api.compile(snippet), signal);
      this.loaded = true;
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
    }
  }
}
