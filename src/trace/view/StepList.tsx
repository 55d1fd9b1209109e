import { ChevronRight } from 'lucide-react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { Prose } from '../../translation/Prose.tsx';
import { spansOfNames } from '../../translation/shared/code-spans.ts';
import type { Row } from './rows.ts';
import { Sentence } from './Sentence.tsx';
import { expressionOf, labelOf, outcomeOf, sentenceOf, termsOf } from './wording.ts';

const MAX_INDENT = 8;

interface ItemProps extends Row {
  current: boolean;
  /** The list is one stop for the Tab key; arrows move within it. */
  tabStop: boolean;
  onSelect(index: number): void;
}

const Item = memo(({ index, step, depth, current, tabStop, onSelect }: ItemProps): ReactNode => {
  const { text, tone } = labelOf(step);
  return (
    <button
      className="trace-step"
      aria-current={current ? 'step' : undefined}
      tabIndex={tabStop ? 0 : -1}
      onClick={() => onSelect(index)}
    >
      {/* Marking the names in thousands of rows would be slow, so only this step translates. */}
      <span
        className="visually-hidden"
        translate={current ? undefined : 'no'}
        key={String(current)}
      >
        {step.package === undefined && `Line ${step.range.start.line}. `}
        {current ? <Sentence step={step} /> : sentenceOf(step)}
      </span>
      <span className="trace-row" aria-hidden="true">
        <span className="trace-line">{step.package === undefined && step.range.start.line}</span>
        <span className="trace-indent" style={{ width: Math.min(depth, MAX_INDENT) * 14 }} />
        {step.package !== undefined && (
          <span className="trace-package" translate="no">
            {step.package}
          </span>
        )}
        <span className="trace-code" translate="no">
          {expressionOf(step)}{' '}
          <span data-threw={step.threw !== undefined || undefined}>{outcomeOf(step)}</span>
        </span>
        {text && (
          <span className="trace-label" data-tone={tone}>
            <Prose text={text} code={spansOfNames(text, [step.via, ...termsOf(step)])} />
          </span>
        )}
      </span>
    </button>
  );
});

interface FoldProps extends Row {
  tabStop: boolean;
  onToggle(index: number): void;
}

function Fold({ index, step, folded, open, tabStop, onToggle }: FoldProps): ReactNode {
  const amount = `${folded}${step.abridged ? '+' : ''}`;
  return (
    <button
      className="trace-fold"
      aria-expanded={open}
      aria-label={`${amount} in ${step.runs}: steps inside ${expressionOf(step)}`}
      tabIndex={tabStop ? 0 : -1}
      onClick={() => onToggle(index)}
    >
      <ChevronRight />
      {amount}
      <span className="trace-fold-name">
        in <span translate="no">{step.runs}</span>
      </span>
    </button>
  );
}

interface StepListProps {
  rows: Row[];
  shown: number | undefined;
  /** The reader chose the step that is shown. */
  picked: boolean;
  onSelect(index: number): void;
  onToggle(index: number): void;
}

export function StepList({ rows, shown, picked, onSelect, onToggle }: StepListProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const current = list.current?.querySelector<HTMLElement>('[aria-current]');
    current?.scrollIntoView({ block: picked ? 'nearest' : 'center' });
    if (list.current?.contains(document.activeElement)) current?.focus({ preventScroll: true });
  }, [shown, picked]);
  const tabStop = (rows.find(({ index }) => index === shown) ?? rows[0])?.index;
  return (
    <ol ref={list} className="trace-steps" aria-label="Trace steps">
      {rows.map((row) => (
        <li key={row.index} aria-level={row.depth + 1}>
          <Item
            {...row}
            current={row.index === shown}
            tabStop={row.index === tabStop}
            onSelect={onSelect}
          />
          {row.folded > 0 && <Fold {...row} tabStop={row.index === tabStop} onToggle={onToggle} />}
        </li>
      ))}
    </ol>
  );
}
