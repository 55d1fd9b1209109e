import { useMemo } from 'react';
import { findMark, markedLines } from '../../checks/shared/steps.ts';
import type { EditorProps } from '../../editor/Editor.tsx';
import type { Range } from '../../snippet/position.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

function linesOf({ start, end }: Range): number[] {
  return Array.from({ length: end.line - start.line + 1 }, (_, index) => start.line + index);
}

/** Where the editor opens and what it tints: a task's steps, or the part of an example in the prose. */
export function useMarkedLines(typescript: boolean): Pick<EditorProps, 'opening' | 'tinted'> {
  const { session } = useServices();
  const { key, lesson, example } = useStore(session.document);
  const { shown } = session;
  const { text } = useStore(shown.snippet);
  const hasSteps = lesson?.task !== undefined && typescript && !example;
  // An edit may have moved the region's lines.
  const region = text === example?.text ? example.region : undefined;
  const id = `${key} ${useStore(shown.starts)}`;
  // Only a fresh start looks for the mark, so that typing one never moves the cursor.
  const opening = useMemo(() => {
    const position =
      region?.start ?? (hasSteps ? findMark(shown.snippet.get().text, 1) : undefined);
    return position && { position, id };
  }, [shown, id, region, hasSteps]);
  const tinted = useMemo(
    () => (hasSteps ? markedLines(text) : region && linesOf(region)),
    [hasSteps, text, region],
  );
  return { opening, tinted };
}
