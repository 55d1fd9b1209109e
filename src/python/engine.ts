import type { LoadEngine } from './python-run.ts';

export const loadEngine: LoadEngine = () =>
  Promise.reject(new Error('the engine is not built yet'));
