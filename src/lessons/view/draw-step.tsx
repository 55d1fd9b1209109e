import { renderToStaticMarkup } from 'react-dom/server';
import { StepFigure } from '../../trace/view/StepFigure.tsx';
import type { StepDrawer } from '../shared/step-drawer.ts';

/** Runs only at build time. */
const drawStep: StepDrawer = (steps, index) =>
  renderToStaticMarkup(<StepFigure step={steps[index]!} earlier={steps.slice(0, index)} />);

export default drawStep;
