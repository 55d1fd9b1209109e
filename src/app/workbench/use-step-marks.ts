import { useMemo } from 'react';
import { findMark, markedLines } from '../../checks/shared/steps.ts';
import type { EditorProps } from '../../editor/Editor.tsx';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

/** What the editor needs to show the steps of the open lesson. */
export function useStepMarks(shown: boolean): Pick<EditorProps, 'opening' | 'tinted'> {
  const { session } = useServices();
  const { key, lesson, example } = useStore(session.document);
  const hasSteps = lesson?.task !== undefined && shown && !example;
  const { text } = useStore(session.code.snippet);
  const id = `${key} ${useStore(session.code.starts)}`;
  // Only a fresh start looks for the mark, so that typing one never moves the cursor.
  const opening = useMemo(() => {
    const position = findMark(session.code.snippet.get().text, 1);
    return position && { position, id };
  }, [session, id]);
  const tinted = useMemo(() => (hasSteps ? markedLines(text) : undefined), [hasSteps, text]);
  return { opening: hasSteps ? opening : undefined, tinted };
}
