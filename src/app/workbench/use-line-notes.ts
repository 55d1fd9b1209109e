import { useMemo, useState } from 'react';
import type { Language } from '../../editor/engine.ts';
import { lineNotes, type LineNote } from '../../output/line-notes.ts';
import { LOADING } from '../../run/shared/types.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

/** The values to show at the ends of lines. `hidden` says that the editor has no use for them. */
export function useLineNotes(hidden: boolean): LineNote[] | undefined {
  const { session, profile } = useServices();
  const language = useStore(session.language);
  const runs = {
    typescript: useStore(session.runner.view),
    python: useStore(session.python.run.view),
  };
  const { entries, notRunReasons, stale } = runs[language] ?? LOADING;
  const wanted =
    useStore(profile.preferences).inlineValues && notRunReasons.length === 0 && !hidden;
  // Notes on show follow their lines through edits. Hidden ones cannot, so they wait for a new run.
  const [shown, setShown] = useState<Language>();
  const show = wanted && (shown === language || !stale) ? language : undefined;
  if (show !== shown) setShown(show);
  return useMemo(() => (show ? lineNotes(entries) : undefined), [show, entries]);
}
