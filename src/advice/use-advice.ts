import { useEffect, useMemo } from 'react';
import { retryingImport } from '../loading/retrying-import.ts';
import { createStore } from '../state/store.ts';
import { useStore } from '../state/use-store.ts';
import type { Advice, Source } from './shared/types.ts';

type Adviser = (report: string, source: Source) => Advice | undefined;

/** Undefined until an error has needed the rules, and they have arrived. */
export const adviser = createStore<Adviser | undefined>(undefined);

/** The error never waits for its advice. If the rules fail to load, the next error tries again. */
export function useAdvice(report: string, source: Source): Advice | undefined {
  const advise = useStore(adviser);
  useEffect(() => {
    if (advise) return;
    retryingImport(() => import('./shared/advise.ts')).then(
      ({ adviseOnReport }) => adviser.set(adviseOnReport),
      () => undefined,
    );
  }, [advise, source]);
  return useMemo(() => advise?.(report, source), [advise, report, source]);
}
