import { useEffect, useState } from 'react';
import { retryingImport } from '../loading/retrying-import.ts';
import { LIGHT_SCREENS, type EngineModule } from './engine.ts';

export interface EngineLoad {
  module: EngineModule | undefined;
  failed: boolean;
  /** Reports an engine that loaded but would not start. */
  fail: () => void;
  retry: () => void;
}

/** The one place that chooses an engine. */
function loadEngine(): Promise<EngineModule> {
  if (matchMedia(LIGHT_SCREENS).matches) {
    return retryingImport(() => import('./codemirror/codemirror-engine.ts'));
  }
  return retryingImport(() => import('./monaco/monaco-engine.ts'));
}

export function useEngineModule(wanted: boolean): EngineLoad {
  const [outcome, setOutcome] = useState<EngineModule | 'failed'>();
  useEffect(() => {
    if (wanted && !outcome) loadEngine().then(setOutcome, () => setOutcome('failed'));
  }, [wanted, outcome]);
  return {
    module: outcome === 'failed' ? undefined : outcome,
    failed: outcome === 'failed',
    fail: () => setOutcome('failed'),
    retry: () => setOutcome(undefined),
  };
}
