import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Switch } from '../../ui/Switch.tsx';
import type { TraceView } from '../trace-run.ts';
import { rowsOf, type Row } from './rows.ts';
import { StepDetail } from './StepDetail.tsx';
import { StepList } from './StepList.tsx';
import { sentenceOf } from './wording.ts';
import './trace.css';

interface TraceExplorerProps {
  trace: TraceView;
  /** An index into the steps. With none, the trace stands at the end of the run. */
  selected: number | undefined;
  onSelect(index: number | undefined): void;
}

const KEY_MOVES: Record<string, number> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
};

const describe = (row: Row | undefined): string =>
  row ? sentenceOf(row.step) : 'The end of the run';

function emptyText({ run, steps }: TraceView, filter: string): string {
  if (run.notRunReasons.length > 0) return 'The code did not run. The output says why.';
  if (run.state === 'loading' || run.state === 'running') return 'Tracing…';
  if (filter.trim()) return `No step has a key containing “${filter}”.`;
  return steps.length > 0 ? 'Every step is a built-in one.' : 'This code looks up no properties.';
}

export function TraceExplorer({ trace, selected, onSelect }: TraceExplorerProps): ReactNode {
  const { steps } = trace;
  const [filter, setFilter] = useState('');
  const [withRoutine, setWithRoutine] = useState(false);
  const rows = useMemo(() => rowsOf(steps, filter, withRoutine), [steps, filter, withRoutine]);
  const listed = rows.findIndex(({ index }) => index === selected);
  // One place past the last row stands for the end of the run.
  const position = listed < 0 ? rows.length : listed;
  const current = rows[position];
  const [spoken, setSpoken] = useState('');
  const goTo = (next: number): void => {
    const row = rows[next];
    // The slider says its own value, and in the list the focus moves to the step.
    const saysItself = document.activeElement?.matches(row ? 'input, .trace-steps *' : 'input');
    setSpoken(saysItself ? '' : describe(row));
    onSelect(row?.index);
  };
  const move = (by: number): void => goTo((position + by + rows.length + 1) % (rows.length + 1));

  const explorer = useRef<HTMLDivElement>(null);
  useEffect(() => explorer.current?.focus({ preventScroll: true }), []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target instanceof HTMLInputElement || event.altKey || event.metaKey) return;
    if ((event.target as Element).closest('.trace-detail')) return;
    const by = KEY_MOVES[event.key];
    if (by) move(by);
    else if (event.key === 'Home' || event.key === 'End')
      goTo(event.key === 'Home' ? 0 : rows.length - 1);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={explorer}
      className="trace"
      role="group"
      aria-label="Lookups"
      tabIndex={-1}
      data-stale={trace.run.stale || undefined}
      onKeyDown={onKeyDown}
    >
      <div className="trace-controls">
        <input
          type="search"
          aria-label="Filter by key"
          placeholder="Filter by key"
          autoCapitalize="off"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <Switch
          label={`Built-ins (${steps.filter(({ routine }) => routine).length})`}
          on={withRoutine}
          onChange={setWithRoutine}
        />
      </div>
      <div className="trace-scroller">
        <StepList rows={rows} selected={selected} onSelect={onSelect} />
        {rows.length === 0 && <p className="trace-note">{emptyText(trace, filter)}</p>}
      </div>
      {trace.thinned && withRoutine && (
        <p className="trace-note">Built-in steps were many, so their later repeats are left out.</p>
      )}
      {trace.truncated && (
        <p className="trace-note">
          Recording stopped at {steps.length.toLocaleString('en')} steps. The run went on.
        </p>
      )}
      <div className="trace-controls trace-stepper">
        <button className="button" aria-label="Previous step" onClick={() => move(-1)}>
          <ChevronLeft />
        </button>
        <button className="button" aria-label="Next step" onClick={() => move(1)}>
          <ChevronRight />
        </button>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={describe(current)}
          min={0}
          max={rows.length}
          value={position}
          onChange={({ target }) => goTo(target.valueAsNumber)}
        />
        <span className="trace-count">{current ? `${position + 1} of ${rows.length}` : 'End'}</span>
      </div>
      <StepDetail steps={steps} index={selected} />
      <p className="visually-hidden" aria-live="polite">
        {spoken}
      </p>
    </div>
  );
}
