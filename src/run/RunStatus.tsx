import { useState, type ReactNode } from 'react';
import { useLasting } from '../ui/use-lasting.ts';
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

/** A quicker run changes nothing in sight, so typing neither flickers nor lays out the bar. */
const BRIEF_MS = 200;

interface RunStatusProps {
  state: RunState;
  awaited?: string;
  label: string;
}

export function RunStatus({ state, awaited, label }: RunStatusProps): ReactNode {
  const [shown, show] = useState(state);
  const lasting = useLasting(state === 'running', BRIEF_MS);
  if (state !== shown && (state !== 'running' || lasting)) show(state);
  return (
    // Not live: it changes twice on every keystroke.
    <span
      className="run-status"
      role="status"
      aria-live="off"
      aria-label={label}
      data-state={state}
      data-shown={shown}
    >
      {awaited ? `${LABELS[shown]} ${awaited}` : LABELS[shown]}
    </span>
  );
}
