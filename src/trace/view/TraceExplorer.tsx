import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { isBusy } from '../../run/shared/types.ts';
import { Switch } from '../../ui/Switch.tsx';
import type { Step } from '../shared/step.ts';
import type { TraceView } from '../trace-run.ts';
import { landmarkOf, restingRow, type Landmark } from './place.ts';
import { anchorOf, rowsOf, type Row } from './rows.ts';
import { StepDetail } from './StepDetail.tsx';
import { StepList } from './StepList.tsx';
import { useFolds } from './use-folds.ts';
import { sentenceOf } from './wording.ts';
import './trace.css';

interface TraceExplorerProps {
  python: boolean;
  trace: TraceView;
  /** The step that the reader picked. With none, the output shows the whole run. */
  selected: number | undefined;
  /** A link named a step, which has not been found so far. */
  seeking: boolean;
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

function emptyText({ run, steps }: TraceView, filter: string, python: boolean): string {
  if (run.loadFailure) return '';
  if (run.notRunReasons.length > 0) return 'The code did not run. The output says why.';
  if (isBusy(run)) return 'Tracing…';
  if (filter.trim()) return `No step has a key containing “${filter}”.`;
  if (steps.length === 0 && run.state !== 'done')
    return 'The run ended before any lookup. The output says why.';
  if (steps.length === 0) return `This code looks up no ${python ? 'attributes' : 'properties'}.`;
  return steps.every(({ routine }) => routine)
    ? 'Every step is a built-in one.'
    : 'The switches above hide every step.';
}

export function TraceExplorer({
  python,
  trace,
  selected,
  seeking,
  onSelect,
}: TraceExplorerProps): ReactNode {
  const { steps } = trace;
  const [filter, setFilter] = useState('');
  const [withRoutine, setWithRoutine] = useState(false);
  const [withVariables, setWithVariables] = useState(true);
  const { opened, toggle } = useFolds(steps);
  const rows = useMemo(
    () => rowsOf(steps, { filter, withRoutine, withVariables, opened }),
    [steps, filter, withRoutine, withVariables, opened],
  );

  // An edit takes the pick away, so that the output is whole again. The panel keeps the place.
  const [place, setPlace] = useState<Landmark | 'end'>();
  useEffect(() => {
    if (selected !== undefined && steps[selected]) setPlace(landmarkOf(steps, selected));
  }, [steps, selected]);
  const resting = useMemo(
    () => (seeking || place === 'end' ? undefined : restingRow(steps, rows, place)),
    [steps, rows, place, seeking],
  );
  const shown = selected ?? resting?.index;
  const listed = rows.findIndex(({ index }) => index === shown);
  // One place past the last row stands for the end of the run.
  const position = listed < 0 ? rows.length : listed;
  const current = rows[position];
  const [spoken, setSpoken] = useState('');
  const goTo = (next: number): void => {
    const row = rows[next];
    // The slider says its own value, and in the list the focus moves to the step.
    const saysItself = document.activeElement?.matches(row ? 'input, .trace-steps *' : 'input');
    setSpoken(saysItself ? '' : describe(row));
    if (!row) setPlace('end');
    onSelect(row?.index);
  };
  const toggleFold = (index: number): void => {
    if (selected !== undefined && anchorOf(steps, selected) === index) onSelect(index);
    toggle(index);
  };
  const count = (isCounted: (step: Step) => boolean): number => steps.filter(isCounted).length;
  const variables = count(
    ({ operation, routine }) => operation === 'variable' && (withRoutine || !routine),
  );
  const move = (by: number): void => goTo((position + by + rows.length + 1) % (rows.length + 1));

  const explorer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Changing the language's tab brings a new trace, and the tab keeps the focus.
    if (document.activeElement?.role !== 'tab') explorer.current?.focus({ preventScroll: true });
  }, []);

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
      <div className="trace-controls trace-filters">
        <input
          type="search"
          aria-label="Filter by key"
          placeholder="Filter by key"
          autoCapitalize="off"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        {variables > 0 && (
          <Switch
            label={`Variables (${variables})`}
            on={withVariables}
            onChange={setWithVariables}
          />
        )}
        <Switch
          label={`Built-ins (${count(({ routine }) => routine)})`}
          on={withRoutine}
          onChange={setWithRoutine}
        />
      </div>
      <div className="trace-scroller">
        <StepList
          rows={rows}
          shown={shown}
          picked={selected !== undefined}
          onSelect={onSelect}
          onToggle={toggleFold}
        />
        {rows.length === 0 && <p className="trace-note">{emptyText(trace, filter, python)}</p>}
      </div>
      {seeking && !isBusy(trace.run) && !trace.run.loadFailure && (
        <p className="trace-note">The step that the link names did not happen in this run.</p>
      )}
      {trace.thinned && withRoutine && (
        <p className="trace-note">Built-in steps were many, so their later repeats are left out.</p>
      )}
      {trace.truncated && (
        <p className="trace-note">
          Recording stopped at {count((step) => step.package === undefined).toLocaleString('en')}{' '}
          steps. The run went on.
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
      <StepDetail steps={steps} index={shown} />
      <p className="visually-hidden" aria-live="polite">
        {spoken}
      </p>
    </div>
  );
}
