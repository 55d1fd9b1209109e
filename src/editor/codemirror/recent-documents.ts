import type { EditorState, StateEffect } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { KEPT_DOCUMENTS, type EditorDocument } from '../engine.ts';

export interface RecentDocuments {
  /** Puts the document in the view. If it is new, `create` makes its state. */
  open(document: EditorDocument, create: () => EditorState): void;
}

const keyOf = ({ language, key }: EditorDocument): string => `${language} ${key}`;

/** The most recently shown documents, each with its undo history, cursor and scroll. */
export function createRecentDocuments(view: EditorView, first: EditorDocument): RecentDocuments {
  const kept = new Map<string, { state: EditorState; scroll: StateEffect<unknown> }>();
  let current = keyOf(first);
  return {
    open(document, create) {
      const key = keyOf(document);
      if (key === current) return;
      const next = kept.get(key);
      kept.delete(key);
      kept.set(current, { state: view.state, scroll: view.scrollSnapshot() });
      for (const old of [...kept.keys()].slice(0, 1 - KEPT_DOCUMENTS)) kept.delete(old);
      current = key;
      view.setState(next?.state ?? create());
      view.scrollDOM.scrollTop = 0;
      if (next) view.dispatch({ effects: next.scroll });
    },
  };
}
