import { useCallback, useMemo, useState } from 'react';
import type { Step } from '../shared/step.ts';
import { findLandmark, landmarkOf, type Landmark } from './place.ts';

interface Folds {
  opened: ReadonlySet<number>;
  toggle(index: number): void;
}

/** Which steps show what happened inside packages. An open fold stays open through an edit. */
export function useFolds(steps: readonly Step[]): Folds {
  const [landmarks, setLandmarks] = useState<Landmark[]>([]);
  const opened = useMemo(
    () => new Set(landmarks.flatMap((landmark) => findLandmark(steps, landmark) ?? [])),
    [steps, landmarks],
  );
  const toggle = useCallback(
    (index: number): void => {
      const next = new Set(opened);
      if (!next.delete(index)) next.add(index);
      setLandmarks([...next].map((each) => landmarkOf(steps, each)));
    },
    [steps, opened],
  );
  return { opened, toggle };
}
