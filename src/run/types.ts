import type { OutputEntry } from '../output/types.ts';

export type RunState = 'loading' | 'running' | 'done' | 'error' | 'stopped' | 'paused';

export interface RunView {
  state: RunState;
  entries: readonly OutputEntry[];
  /** The entries come from text that has since changed. */
  stale: boolean;
  /** Why the present text did not run. Shown under the entries, and never dimmed. */
  obstacles: readonly OutputEntry[];
  /** Something that the run needs did not load, and running again retries it. */
  loadFailure?: string;
}

export const LOADING: RunView = { state: 'loading', entries: [], stale: false, obstacles: [] };
