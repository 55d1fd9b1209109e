import type { Step } from '../shared/step.ts';

export interface Row {
  /** The step's index in the trace. */
  index: number;
  step: Step;
  /** How many of the steps that it happened inside are listed too. */
  depth: number;
}

/** The steps to list. A routine step is folded unless asked for, by the switch or by its key. */
export function rowsOf(steps: readonly Step[], filter: string, withRoutine: boolean): Row[] {
  const wanted = filter.trim().toLowerCase();
  const childDepth: number[] = [];
  const rows: Row[] = [];
  steps.forEach((step, index) => {
    const depth = childDepth[step.parent ?? -1] ?? 0;
    const key = step.key?.toLowerCase() ?? '';
    const listed =
      key.includes(wanted) && (withRoutine || !step.routine || (wanted !== '' && key === wanted));
    childDepth.push(depth + Number(listed));
    if (listed) rows.push({ index, step, depth });
  });
  return rows;
}
