import { createLazyWorker, type Ask } from '../loading/lazy-worker.ts';
import type { SnippetOptions } from '../snippet/snippet.ts';
import { PARSER_NOT_LOADED, type Formatter } from './shared/formatter.ts';

let worker: Worker | undefined;
let ask: Ask<Formatter> | undefined;

/** Formats with Prettier, in a worker. Rejects with a message fit to show. */
export async function formatTypeScript(text: string, options?: SnippetOptions): Promise<string> {
  ask ??= createLazyWorker<Formatter>({
    name: 'The formatter',
    start: () =>
      (worker = new Worker(new URL('./worker/format.worker.ts', import.meta.url), {
        type: 'module',
      })),
    deadlineMs: 15_000,
  });
  try {
    return await ask('format', (api) => api.prettify(text, options?.javascript));
  } catch (error) {
    if ((error as Error).message === PARSER_NOT_LOADED) {
      worker?.terminate();
      ask = undefined;
    }
    throw error;
  }
}
