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

interface RunStatusProps {
  state: RunState;
  awaited?: string;
  label: string;
}

export function RunStatus({ state, awaited, label }: RunStatusProps): ReactNode {
  return (
    // Not live: it changes twice on every keystroke.
    <span
      className="run-status"
      role="status"
      aria-live="off"
      aria-label={label}
      data-state={state}
    >
      {awaited ? `${LABELS[state]} ${awaited}` : LABELS[state]}
    </span>
  );
}
