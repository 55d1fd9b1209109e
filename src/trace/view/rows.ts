import type { Step } from '../shared/step.ts';

export interface Row {
  /** The step's index in the trace. */
  index: number;
  step: Step;
  /** How many of the steps that it happened inside are listed too. */
  depth: number;
  /** How many steps inside packages fold under this one. */
  folded: number;
  /** Whether those are listed. */
  open: boolean;
}

export interface Listing {
  filter: string;
  withRoutine: boolean;
  withVariables: boolean;
  /** The user's steps whose folds are open. */
  opened: ReadonlySet<number>;
}

/** The user's step that this one folds under, or the step itself if it is the user's. */
export function anchorOf(steps: readonly Step[], index: number): number {
  let at = index;
  while (steps[at]?.package !== undefined) at = steps[at]!.parent ?? -1;
  return at;
}

/** The steps to list. Typing a step's whole key lists it even if its switch is off. */
export function rowsOf(
  steps: readonly Step[],
  { filter, withRoutine, withVariables, opened }: Listing,
): Row[] {
  const wanted = filter.trim().toLowerCase();
  const childDepth: number[] = [];
  const rows = new Map<number, Row>();
  steps.forEach((step, index) => {
    const depth = childDepth[step.parent ?? -1] ?? 0;
    const key = step.key?.toLowerCase() ?? '';
    const switchedOn =
      (withRoutine || !step.routine) && (withVariables || step.operation !== 'variable');
    const anchor = anchorOf(steps, index);
    const fold = rows.get(anchor);
    if (fold) fold.folded++;
    // An open fold is listed whole, since its keys are seldom the one that the filter found.
    const listed =
      anchor === index
        ? key.includes(wanted) && (switchedOn || (wanted !== '' && key === wanted))
        : fold?.open === true;
    childDepth.push(depth + Number(listed));
    if (listed) rows.set(index, { index, step, depth, folded: 0, open: opened.has(index) });
  });
  return [...rows.values()];
}
