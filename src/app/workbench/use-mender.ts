import { useMemo } from 'react';
import type { Mender } from '../../advice/MendButton.tsx';
import { applyEdits } from '../../advice/shared/edits.ts';
import type { Language } from '../../editor/engine.ts';
import type { Jump } from '../../output/EntryText.tsx';
import { isBusy } from '../../run/shared/types.ts';
import { positionAt } from '../../snippet/position.ts';
import { useServices } from '../use-services.ts';

export function useMender(language: Language, onJump: Jump): Mender {
  const { session } = useServices();
  return useMemo(() => {
    const code = language === 'python' ? session.python.code : session.code;
    return {
      snippet: code.snippet,
      apply({ edits }) {
        const before = code.snippet.get();
        const text = applyEdits(before.text, edits);
        code.replace({ ...before, text }, 'The code has been mended.');
        // Auto-run may have started it already.
        if (language === 'python' && !isBusy(session.python.run.view.get())) session.python.start();
        // The button is about to go, so the focus moves to what it changed.
        onJump(positionAt(text, edits[0]?.start ?? 0));
      },
    };
  }, [session, language, onJump]);
}
