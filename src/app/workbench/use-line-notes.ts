import { useMemo, useState } from 'react';
import { lineNotes, type LineNote } from '../../output/line-notes.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

/** The values to show at the ends of lines. `hidden` says that the editor has no use for them. */
export function useLineNotes(hidden: boolean): LineNote[] | undefined {
  const { session, profile } = useServices();
  const { entries, notRunReasons, stale } = useStore(session.runner.view);
  const wanted =
    useStore(profile.preferences).inlineValues && notRunReasons.length === 0 && !hidden;
  // Notes on show follow their lines through edits. Hidden ones cannot, so they wait for a new run.
  const [shown, setShown] = useState(false);
  const show = wanted && (shown || !stale);
  if (show !== shown) setShown(show);
  return useMemo(() => (show ? lineNotes(entries) : undefined), [show, entries]);
}
