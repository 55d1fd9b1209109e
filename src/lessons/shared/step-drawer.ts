import type { Step } from '../../trace/shared/step.ts';

/** What the build asks of `view/draw-step.tsx`: the HTML of one step's sentence and diagram. */
export type StepDrawer = (steps: readonly Step[], index: number) => string;
