import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Language } from '../engine.ts';
import { fileStarts } from '../file-starts.ts';

const band = Decoration.line({ class: 'editor-file-start editor-file-name' });

export function fileStartsIn(language: Language): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const starts = fileStarts({ language, text: doc.toString() });
    return Decoration.set(starts.map((start) => band.range(doc.lineAt(start).from)));
  });
}
