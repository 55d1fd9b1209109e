import { Range, type editor } from 'monaco-editor/editor.js';
import type { EditorDocument } from '../engine.ts';
import { fileStarts } from '../file-starts.ts';

const options = {
  className: 'editor-file-start',
  marginClassName: 'editor-file-start',
  inlineClassName: 'editor-file-name',
  isWholeLine: true,
};

export function createFileStarts(view: editor.ICodeEditor): (document: EditorDocument) => void {
  const marks = view.createDecorationsCollection();
  // Else they would stay in the model, and be there twice when it comes back.
  view.onWillChangeModel(() => marks.clear());
  return ({ language, text }) => {
    const model = view.getModel();
    // The model has no carriage returns, which a link's text may have.
    const starts = fileStarts({ language, text: text.replaceAll('\r\n', '\n') });
    if (!model || starts.length + marks.length === 0) return;
    marks.set(
      starts.map((start) => ({ range: Range.fromPositions(model.getPositionAt(start)), options })),
    );
  };
}
