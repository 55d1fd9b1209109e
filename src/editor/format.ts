import { createLazyWorker } from '../loading/lazy-worker.ts';
import type { Formatter } from './shared/formatter.ts';

const ask = createLazyWorker<Formatter>({
  name: 'The formatter',
  start: () =>
    new Worker(new URL('./worker/format.worker.ts', import.meta.url), { type: 'module' }),
  deadlineMs: 15_000,
});

/** Formats with Prettier, in a worker. Rejects with a message fit to show. */
export function formatTypeScript(text: string): Promise<string> {
  return ask('format', (api) => api.prettify(text));
}
