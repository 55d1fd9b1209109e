import type { ReactNode } from 'react';
import type { Step } from '../shared/step.ts';
import { BindingDiagram } from './BindingDiagram.tsx';
import { ChainDiagram } from './ChainDiagram.tsx';
import { Sentence } from './Sentence.tsx';
import './diagram.css';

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
        <>
          <p>
            <Sentence step={step} />
          </p>
          {step.abridged && (
            <p className="trace-quiet">
              The package did more than a trace has room for, so its later steps are left out.
            </p>
          )}
          {/* The sentence says all that the drawing does. */}
          <div aria-hidden="true" translate="no">
            {step.binding ? (
              <BindingDiagram steps={steps} index={index} binding={step.binding} />
            ) : (
              <ChainDiagram step={step} />
            )}
          </div>
        </>
      )}
    </div>
  );
}
