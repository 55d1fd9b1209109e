import { CircleCheck } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { scoreOf, type CheckView } from '../../checks/check-run.ts';
import { findMark, nameOfStep } from '../../checks/shared/steps.ts';
import type { Step } from '../../checks/shared/types.ts';
import type { Position } from '../../snippet/position.ts';
import { BuiltHtml } from '../../ui/BuiltHtml.tsx';
import { useServices } from '../use-services.ts';
import { jumpToCode } from '../workbench/jump-to-code.ts';
import './task-steps.css';

interface StepStateProps {
  step: Step;
  checks: readonly CheckView[];
}

/** How far a step has come, and the way to its mark in the code. */
export function StepState({ step, checks }: StepStateProps): ReactNode {
  const { session } = useServices();
  const { snippet } = session.code;
  const mark = (): Position | undefined => findMark(snippet.get().text, step);
  // The learner may delete the comment.
  const marked = useSyncExternalStore(
    snippet.subscribe,
    () => Boolean(session.document.get().example ?? mark()),
    () => true,
  );
  const { complete } = scoreOf(checks, step);
  const jump = (): void => {
    session.examples.leave();
    const position = mark();
    if (position) jumpToCode(position);
  };
  return (
    <p className="task-state" data-done={complete || undefined}>
      {complete && <CircleCheck />}
      <span>{complete ? 'Done' : step === 'further' ? 'Optional' : 'To do'}</span>
      {marked && (
        <button
          onClick={jump}
        >{`Show ${step === 'further' ? 'this step' : nameOfStep(step).toLowerCase()} in the code`}</button>
      )}
    </p>
  );
}

export function TaskSteps({
  stepsHtml,
  checks,
}: {
  stepsHtml: string[];
  checks: readonly CheckView[];
}): ReactNode {
  return (
    <ol className="task-steps">
      {stepsHtml.map((html, index) => (
        <li key={index}>
          <BuiltHtml html={html} />
          <StepState step={index + 1} checks={checks} />
        </li>
      ))}
    </ol>
  );
}
