/** Sends steps to the page as they happen, since the next statement may never return. */
import { safeMap } from '../../inspect/shared/primordials.ts';
import type { Range } from '../../snippet/position.ts';
import type { TraceMessage } from '../shared/messages.ts';
import { MAX_PACKAGE_STEPS, MAX_STEPS, ROUTINE_ALLOWANCE, type Step } from '../shared/step.ts';

/** Past the allowance, a place in the code still records this many routine steps. */
const ROUTINE_PER_PLACE = 3;
/** Watching costs time even when nothing is kept, so a long computation ends the recording. */
const MAX_UNRECORDED = 200_000;

export const journal = { recording: true };
const routineAt = safeMap<Range, number>();
let send: (message: TraceMessage) => void;
let steps = 0;
let ownSteps = 0;
let packageSteps = 0;
let routineSteps = 0;
let unrecorded = 0;
let thinned = false;

export function openJournal(sender: typeof send): void {
  send = sender;
}

function truncate(): void {
  send({ type: 'truncated' });
  journal.recording = false;
}

function hasRoomForRoutine(range: Range): boolean {
  const here = (routineAt.get(range) ?? 0) + 1;
  routineAt.set(range, here);
  return ++routineSteps <= ROUTINE_ALLOWANCE || here <= ROUTINE_PER_PLACE;
}

/** Whether a step that is beginning is worth describing. */
export function wants(range: Range, routine: boolean): boolean {
  if (!routine || hasRoomForRoutine(range)) return true;
  if (!thinned) send({ type: 'thinned' });
  thinned = true;
  if (++unrecorded >= MAX_UNRECORDED) truncate();
  return false;
}

/** Takes a place for a step inside a package, if one is left. */
export function reservePackageStep(): boolean {
  return packageSteps++ < MAX_PACKAGE_STEPS;
}

export function announceName(id: number, name: string): void {
  try {
    send({ type: 'renamed', id, name });
  } catch {
    // The call stack is full, so earlier steps keep the old name.
  }
}

/** Sends a step, as a new one if it has no index yet. Gives its index, if there was room for it. */
export function write(
  index: number | undefined,
  step: Step,
  finished: boolean,
): number | undefined {
  const isNewAndOwn = index === undefined && step.package === undefined;
  if (isNewAndOwn && journal.recording && ownSteps === MAX_STEPS) truncate();
  if (index === undefined && !journal.recording) return undefined;
  try {
    send({ type: 'step', index: index ?? steps, step, finished });
  } catch {
    return index; // The call stack is full. A step that was never sent must not leave a gap.
  }
  if (isNewAndOwn) ownSteps++;
  return index ?? steps++;
}
