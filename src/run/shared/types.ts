import type { OutputEntry } from '../../output/shared/types.ts';

export type RunState = 'loading' | 'running' | 'done' | 'error' | 'stopped' | 'paused';

export interface RunView {
  state: RunState;
  entries: readonly OutputEntry[];
  /** The entries come from text that has since changed. */
  stale: boolean;
  /** Why the present text did not run. Shown under the entries, and never dimmed. */
  notRunReasons: readonly OutputEntry[];
  /** What a run that is `loading` waits for, where the status should name it. */
  awaited?: string;
  /** Something that the run needs did not load, and running again retries it. */
  loadFailure?: string;
}

export const LOADING: RunView = { state: 'loading', entries: [], stale: false, notRunReasons: [] };

/** Half-typed code is not a mistake yet, so its syntax error waits for a pause this long. */
export const SYNTAX_ERROR_DELAY_MS = 600;

export function isBusy(run: RunView | undefined): boolean {
  return run?.state === 'loading' || run?.state === 'running';
}
