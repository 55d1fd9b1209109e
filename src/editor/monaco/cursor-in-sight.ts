import { editor } from 'monaco-editor/editor.js';

/** A list of errors that opens under the editor must not cover the line that is being typed. */
export function keepCursorInSight(view: editor.ICodeEditor): void {
  let lastHeight = view.getLayoutInfo().height;
  view.onDidLayoutChange(({ height }) => {
    const before = lastHeight;
    lastHeight = height;
    const cursor = view.getPosition();
    if (height >= before || !cursor || !view.hasTextFocus()) return;
    const top = view.getTopForPosition(cursor.lineNumber, cursor.column) - view.getScrollTop();
    if (top >= 0 && top < before) view.revealPosition(cursor, editor.ScrollType.Immediate);
  });
}
