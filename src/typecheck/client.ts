import { createLazyWorker } from '../loading/lazy-worker.ts';
import { retryingImport } from '../loading/retrying-import.ts';
import { withDeclarations } from './shared/missing-declarations.ts';
import type { TypeService, TypeWorker } from './shared/types.ts';

const askWorker = createLazyWorker<TypeWorker>({
  name: 'The type checker',
  start: () =>
    new Worker(new URL('./worker/typecheck.worker.ts', import.meta.url), { type: 'module' }),
  // Long enough for a slow phone's first check, which also reads the standard library.
  deadlineMs: 15_000,
});

const supplying = new Map<string, Promise<void>>();

/** The page downloads, between requests, so that a slow network is not held against the worker. */
async function supply(name: string): Promise<void> {
  const declarations = await retryingImport(() => import('./download.ts'))
    .then(({ downloadDeclarations }) => downloadDeclarations(name))
    .catch((cause: unknown) => {
      const advice = 'Check your connection and try again.';
      const message = `The types of "${name}" could not be loaded, so the code is not checked. ${advice}`;
      throw new Error(message, { cause });
    });
  await askWorker(`supply ${name}`, (api) => api.supply(name, declarations));
}

/** Requests that wait for the same types share one download. */
function supplyOnce(name: string): Promise<void> {
  const supplied = supplying.get(name) ?? supply(name).finally(() => supplying.delete(name));
  supplying.set(name, supplied);
  return supplied;
}

const ask: typeof askWorker = (kind, request) =>
  withDeclarations(() => askWorker(kind, request), supplyOnce);

/** The type service, in a worker that starts on the first request. */
export const typeService: TypeService = {
  problems: (...args) => ask('problems', (api) => api.problems(...args)),
  hover: (...args) => ask('hover', (api) => api.hover(...args)),
  queries: (...args) => ask('queries', (api) => api.queries(...args)),
  completions: (...args) => ask('completions', (api) => api.completions(...args)),
  describeCompletion: (...args) => ask('describe', (api) => api.describeCompletion(...args)),
  signatureHelp: (...args) => ask('signature', (api) => api.signatureHelp(...args)),
  references: (...args) => ask('references', (api) => api.references(...args)),
  renameEdits: (...args) => ask('rename', async (api) => api.renameEdits(...args)),
  probe: (...args) => ask('probe', (api) => api.probe(...args)),
};
