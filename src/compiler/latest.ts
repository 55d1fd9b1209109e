import type { Snippet } from '../snippet/snippet.ts';
import { createStore } from '../state/store.ts';
import type { Compiled } from './shared/result.ts';

/** The code that the compiler last handed to a run, for the JavaScript view to show. */
export const latestCompiled = createStore<{ snippet: Snippet; compiled: Compiled } | undefined>(
  undefined,
);
