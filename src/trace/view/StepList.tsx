import { memo, useEffect, useRef, type ReactNode } from 'react';
import { Prose } from '../../translation/Prose.tsx';
import { spansOfNames } from '../../translation/shared/code-spans.ts';
import type { Step } from '../shared/step.ts';
import type { Row } from './rows.ts';
import { Sentence } from './Sentence.tsx';
import { expressionOf, labelOf, sentenceOf } from './wording.ts';

const MAX_INDENT = 8;
const HOOKS = ['accessor', 'trap'];

interface ItemProps extends Row {
  current: boolean;
  /** The list is one stop for the Tab key; arrows move within it. */
  tabStop: boolean;
  onSelect(index: number): void;
}

function outcomeOf({ operation, result, threw, refused }: Step): string {
  if (refused) return 'refused';
  if (threw !== undefined) return `throws ${threw}`;
  if (result === undefined) return '';
  return `${operation === 'write' || operation === 'define' ? '=' : '→'} ${result}`;
}

const Item = memo(({ index, step, depth, current, tabStop, onSelect }: ItemProps): ReactNode => {
  const { text, tone } = labelOf(step);
  const trap = step.resolution?.how === 'trap' ? step.resolution.trap : undefined;
  return (
    <li aria-level={depth + 1}>
      <button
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
          Line {step.range.start.line}. {current ? <Sentence step={step} /> : sentenceOf(step)}
        </span>
        <span className="trace-row" aria-hidden="true">
          <span className="trace-line">{step.range.start.line}</span>
          <span className="trace-indent" style={{ width: Math.min(depth, MAX_INDENT) * 14 }} />
          <span className="trace-code" translate="no">
            {expressionOf(step)}{' '}
            <span data-threw={step.threw !== undefined || undefined}>{outcomeOf(step)}</span>
          </span>
          {text && (
            <span className="trace-label" data-tone={tone}>
              <Prose
                text={text}
                code={spansOfNames(text, [step.binding?.keyword, step.via, trap])}
              />
            </span>
          )}
        </span>
      </button>
    </li>
  );
});

interface StepListProps {
  rows: Row[];
  selected: number | undefined;
  onSelect(index: number): void;
}

export function StepList({ rows, selected, onSelect }: StepListProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const current = list.current?.querySelector<HTMLElement>('[aria-current]');
    current?.scrollIntoView({ block: 'nearest' });
    if (list.current?.contains(document.activeElement)) current?.focus({ preventScroll: true });
  }, [selected]);
  // A long set-up should not hide the first getter or trap, which is what people come to see.
  const firstHook = rows.find(({ step }) => HOOKS.includes(step.resolution?.how ?? ''))?.index;
  useEffect(() => {
    if (list.current?.querySelector('[aria-current]')) return;
    list.current
      ?.querySelector('[data-tone=accessor], [data-tone=trap]')
      ?.scrollIntoView({ block: 'center' });
  }, [firstHook]);
  const tabStop = (rows.find(({ index }) => index === selected) ?? rows[0])?.index;
  return (
    <ol ref={list} className="trace-steps" aria-label="Trace steps">
      {rows.map((row) => (
        <Item
          key={row.index}
          {...row}
          current={row.index === selected}
          tabStop={row.index === tabStop}
          onSelect={onSelect}
        />
      ))}
    </ol>
  );
}
