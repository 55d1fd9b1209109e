import { editor, Range } from 'monaco-editor/editor.js';
import type { Engine } from '../engine.ts';

export function createHighlight(view: editor.ICodeEditor): Engine['highlight'] {
  const marks = view.createDecorationsCollection();
  return (place) => {
    if (!place) return marks.clear();
    const { start, end } = place;
    const range = new Range(start.line, start.column, end.line, end.column);
    const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    marks.set([{ range, options: { className: 'editor-highlight', stickiness } }]);
    view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
  };
}
