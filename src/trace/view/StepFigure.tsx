import type { ReactNode } from 'react';
import type { Step } from '../shared/step.ts';
import { BindingDiagram } from './BindingDiagram.tsx';
import { ChainDiagram } from './ChainDiagram.tsx';
import { Sentence } from './Sentence.tsx';
import './diagram.css';

interface StepFigureProps {
  step: Step;
  /** The steps before it. With them, a variable is drawn beside the others of its declaration. */
  earlier?: readonly Step[];
}

/** One step of either language, in words and drawn. It has no state, so the build can render it. */
export function StepFigure({ step, earlier = [] }: StepFigureProps): ReactNode {
  return (
    <div className="trace-figure">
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
          <BindingDiagram steps={[...earlier, step]} binding={step.binding} />
        ) : (
          <ChainDiagram step={step} />
        )}
      </div>
    </div>
  );
}
