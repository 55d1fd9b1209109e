import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { typeService } from '../../typecheck/client.ts';
import type { EditorDocument, Engine, EngineSetup, Handover } from '../engine.ts';
import { topLineFor } from '../opening.ts';
import { createTypeQueries } from '../type-queries.ts';
import './codemirror.css';
import { completionFrom } from './completion.ts';
import { toDiagnostics } from './diagnostics.ts';
import { createState, isReplacement, offsetIn, replacement, spanIn } from './documents.ts';
import { editing } from './editing.ts';
import { highlightField, setHighlight } from './highlight.ts';
import { keyRow } from './key-row.ts';
import { notesField, setNotes } from './notes.ts';
import { queriesField, setQueries } from './queries.ts';
import { createScrolling } from './scrolling.ts';
import { createRecentDocuments } from './recent-documents.ts';
import { setTint, tintField } from './tint.ts';

export function createEngine({ host, document, handover, hintId, onChange }: EngineSetup): Engine {
  let shown = document;
  const extensions = [
    editing,
    keyRow,
    highlightField,
    notesField,
    queriesField,
    tintField,
    completionFrom(typeService, () => shown),
    EditorView.contentAttributes.of(() => ({
      'aria-label': shown.label,
      'aria-describedby': hintId,
      // Says outright that the keyboard reaches the region that scrolls.
      tabindex: '0',
    })),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.every(isReplacement)) onChange(state.doc.toString());
    }),
  ];

  const [oldest = document.text, ...later] = [...(handover?.history ?? []), document.text];
  const state = later.reduce(
    (before, text) => replacement(before, text)?.state ?? before,
    createState(document.language, oldest, extensions),
  );
  const view = new EditorView({ parent: host, state });
  const recentDocuments = createRecentDocuments(view, document);
  const scrolling = createScrolling(view);
  const queries = createTypeQueries(typeService, (drawn) =>
    view.dispatch({ effects: setQueries.of(drawn) }),
  );
  if (handover) takeOver(view, handover);

  return {
    show(next: EditorDocument) {
      // A document that is put away must not come back with answers that have gone stale.
      if (next.key !== shown.key) view.dispatch({ effects: setQueries.of([]) });
      shown = next;
      recentDocuments.open(next, () => createState(next.language, next.text, extensions));
      const edit = replacement(view.state, next.text);
      if (edit) view.dispatch(edit);
      queries.follow(next);
    },
    mark(problems) {
      const diagnostics = toDiagnostics(problems, view.state.doc, typeService, () => shown.options);
      view.dispatch(setDiagnostics(view.state, diagnostics));
      queries.retry();
    },
    highlight(range) {
      const span = range && spanIn(view.state.doc, range);
      view.dispatch({ effects: setHighlight.of(span) });
      scrolling.bringIntoView(span?.from);
    },
    annotate: (notes) => view.dispatch({ effects: setNotes.of(notes) }),
    tint: (lines) => view.dispatch({ effects: setTint.of(lines) }),
    restyle: () => view.requestMeasure(),
    openAt(position) {
      view.dispatch({ selection: { anchor: offsetIn(view.state.doc, position) } });
      const line = topLineFor(position);
      scrollTo(view, { line, top: line > 1 ? 0 : view.documentPadding.top });
    },
    focus: () => view.focus(),
    reveal(position) {
      const anchor = offsetIn(view.state.doc, position);
      view.dispatch({ selection: { anchor } });
      scrolling.bringIntoView(anchor);
      view.focus();
    },
    dispose() {
      scrolling.dispose();
      queries.dispose();
      view.destroy();
    },
  };
}

function takeOver(view: EditorView, { anchor, cursor, topLine, focused }: Handover): void {
  const { doc } = view.state;
  view.dispatch({
    selection: { anchor: Math.min(anchor, doc.length), head: Math.min(cursor, doc.length) },
  });
  if (focused) view.focus();
  if (topLine) scrollTo(view, topLine);
}

function scrollTo(view: EditorView, topLine: NonNullable<Handover['topLine']>): void {
  const start = offsetIn(view.state.doc, { line: topLine.line, column: 1 });
  // The heights of wrapped lines are guesses until they are drawn, so the first pass lands nearby.
  for (let pass = 0; pass < 2; pass += 1) {
    view.requestMeasure();
    // Asking for coordinates takes the measurement now, and not in the next frame.
    view.coordsAtPos(start);
    view.scrollDOM.scrollTop = view.documentPadding.top + view.lineBlockAt(start).top - topLine.top;
  }
}
