import { createLazyWorker } from '../loading/lazy-worker.ts';
import type { TypeService } from './shared/types.ts';

const ask = createLazyWorker<TypeService>({
  name: 'The type checker',
  start: () =>
    new Worker(new URL('./worker/typecheck.worker.ts', import.meta.url), { type: 'module' }),
  // Long enough for a slow phone's first check, which also reads the standard library.
  deadlineMs: 15_000,
});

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
