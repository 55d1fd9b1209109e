import type { ReactNode } from 'react';
import type { RunState } from './shared/types.ts';
import './run.css';

const LABELS: Record<RunState, string> = {
  loading: 'Loading',
  running: 'Running',
  done: 'Done',
  error: 'Error',
  stopped: 'Stopped',
  paused: 'Paused',
};

export function RunStatus({ state, label }: { state: RunState; label: string }): ReactNode {
  return (
    // Not live: it changes twice on every keystroke.
    <span
      className="run-status"
      role="status"
      aria-live="off"
      aria-label={label}
      data-state={state}
    >
      {LABELS[state]}
    </span>
  );
}
