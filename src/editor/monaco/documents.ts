import { editor } from 'monaco-editor/editor.js';
import { KEPT_DOCUMENTS, TAB_SIZE, type EditorDocument } from '../engine.ts';

export interface Documents {
  /** Puts the document in the view. If it is new, it starts as `firstText`. */
  open(document: EditorDocument, firstText?: string): editor.ITextModel;
  dispose(): void;
}

interface Kept {
  model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null;
}

/** The most recently shown documents, each with its undo history, cursor and scroll. */
export function createDocuments(view: editor.ICodeEditor): Documents {
  const kept = new Map<string, Kept>();
  let current: Kept | undefined;
  return {
    open(document, firstText = document.text) {
      const key = `${document.language} ${document.key}`;
      const next = kept.get(key) ?? { model: createModel(document, firstText), viewState: null };
      if (next === current) return next.model;

      const focused = view.hasTextFocus();
      if (current) current.viewState = view.saveViewState();
      current = next;
      view.setModel(next.model);
      // Restoring a state also colours the visible lines at once.
      view.restoreViewState(next.viewState ?? view.saveViewState());
      if (focused) view.focus();

      kept.delete(key);
      kept.set(key, next);
      for (const [oldKey, { model }] of [...kept].slice(0, -KEPT_DOCUMENTS)) {
        kept.delete(oldKey);
        model.dispose();
      }
      return next.model;
    },
    dispose() {
      for (const { model } of kept.values()) model.dispose();
    },
  };
}

function createModel({ language }: EditorDocument, text: string): editor.ITextModel {
  const model = editor.createModel(text, language);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    tabSize: TAB_SIZE[language],
    indentSize: TAB_SIZE[language],
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}
