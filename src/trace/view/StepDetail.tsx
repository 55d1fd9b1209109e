import type { ReactNode } from 'react';
import type { Step } from '../shared/step.ts';
import { StepFigure } from './StepFigure.tsx';

export function StepDetail({
  steps,
  index,
}: {
  steps: readonly Step[];
  index: number | undefined;
}): ReactNode {
  const step = steps[index ?? -1];
  return (
    <div className="trace-detail" role="group" aria-label="This step" tabIndex={0}>
      {!step || index === undefined ? (
        <p className="trace-quiet">
          The output shows the whole run. Pick a step, or use the arrow keys, to see how its lookup
          resolved and what had been printed by then.
        </p>
      ) : (
        <StepFigure step={step} earlier={steps.slice(0, index)} />
      )}
    </div>
  );
}
