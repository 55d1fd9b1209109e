/** Where the panel stands before the reader picks a step, and after an edit. */
import type { Step } from '../shared/step.ts';
import { runsDescriptor } from './python-wording.ts';
import type { Row } from './rows.ts';

/** Names a step by what it does, so that it can be found again in the next trace. */
export interface Landmark {
  like: Pick<Step, 'operation' | 'key' | 'package'>;
  /** How many such steps come before it. */
  earlier: number;
}

function indicesLike(steps: readonly Step[], like: Landmark['like']): number[] {
  return steps.flatMap(({ operation, key, package: inside }, index) =>
    operation === like.operation && key === like.key && inside === like.package ? index : [],
  );
}

export function landmarkOf(steps: readonly Step[], index: number): Landmark {
  const like = steps[index]!;
  return { like, earlier: indicesLike(steps, like).indexOf(index) };
}

export function findLandmark(steps: readonly Step[], landmark: Landmark): number | undefined {
  return indicesLike(steps, landmark.like)[landmark.earlier];
}

/** What people come to see, best first. */
const SIGHTS: ((step: Step) => boolean)[] = [
  ({ resolution }) =>
    resolution?.how === 'trap' ||
    (resolution?.how === 'accessor' && resolution.ran) ||
    resolution?.how === 'hook' ||
    (resolution?.how === 'descriptor' && runsDescriptor(resolution)),
  ({ threw, chain }) => threw !== undefined && chain.length > 0,
  ({ binding }) =>
    !!binding && binding.closures > 1 && /^(?:var|let|cell|global)$/.test(binding.keyword),
  ({ resolution }) =>
    resolution?.how === 'missing' || (resolution?.how === 'value' && resolution.at > 0),
  ({ chain }) => chain.length > 0,
  () => true,
];

/** The row that the reader was at, or the last one like it, or else the first that is worth seeing. */
export function restingRow(
  steps: readonly Step[],
  rows: readonly Row[],
  landmark: Landmark | undefined,
): Row | undefined {
  const alike = new Set(
    landmark && indicesLike(steps, landmark.like).slice(0, landmark.earlier + 1),
  );
  const kept = rows.findLast(({ index }) => alike.has(index));
  if (kept) return kept;
  const own = rows.filter(({ step }) => step.package === undefined);
  return SIGHTS.map((isSight) => own.find(({ step }) => isSight(step))).find(Boolean);
}
