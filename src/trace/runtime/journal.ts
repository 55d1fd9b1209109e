/** Sends steps to the page as they happen, since the next statement may never return. */
import { safeMap } from '../../inspect/primordials.ts';
import type { Range } from '../../compiler/position.ts';
import type { TraceMessage } from '../messages.ts';
import { MAX_STEPS, ROUTINE_ALLOWANCE, type Step } from '../step.ts';

/** Past the allowance, a place in the code still records this many routine steps. */
const ROUTINE_PER_PLACE = 3;
/** Watching costs time even when nothing is kept, so a long computation ends the recording. */
const MAX_UNRECORDED = 200_000;

export const journal = { recording: true };
const routineAt = safeMap<Range, number>();
let send: (message: TraceMessage) => void;
let steps = 0;
let routineSteps = 0;
let unrecorded = 0;
let thinned = false;

export function openJournal(sender: typeof send): void {
  send = sender;
}

function truncate(): void {
  journal.recording = false;
  send({ type: 'truncated' });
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
  if (++unrecorded === MAX_UNRECORDED) truncate();
  return false;
}

/** The next step's index, or undefined if there is no room for it. */
export function takeIndex(): number | undefined {
  if (journal.recording && steps === MAX_STEPS) truncate();
  return journal.recording ? steps++ : undefined;
}

export function write(index: number, step: Step, finished: boolean): void {
  send({ type: 'step', index, step, finished });
}
