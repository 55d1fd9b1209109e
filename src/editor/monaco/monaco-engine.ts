import { withAdvice } from '../../advice/shared/plain-text.ts';
import { editor, MarkerSeverity, Range, Selection } from 'monaco-editor/editor.js';
import { typeService } from '../../typecheck/client.ts';
import type { Problem } from '../../typecheck/shared/types.ts';
import type { EditorDocument, Engine, EngineSetup, Handover } from '../engine.ts';
import { topLineFor } from '../opening.ts';
import { createTypeQueries } from '../type-queries.ts';
import { keepCursorInSight } from './cursor-in-sight.ts';
import { createDocuments } from './documents.ts';
import './features.ts';
import { createFileStarts } from './file-starts.ts';
import { registerGrammars } from './grammars.ts';
import { createHighlight } from './highlight.ts';
import './monaco.css';
import { createNotes } from './notes.ts';
import { editorOptions, layoutOptions } from './options.ts';
import { shareKeysWithPage } from './page-keys.ts';
import { registerProviders, snippetOptions, suggestInImportPaths } from './providers.ts';
import { createQueryDrawing } from './queries.ts';
import { followPageTheme } from './theme.ts';
import { anchorFindTooltips } from './tooltips.ts';

registerGrammars();
registerProviders(typeService);
followPageTheme();
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

export function createEngine({ host, document, handover, hintId, onChange }: EngineSetup): Engine {
  // The context menu is drawn beside the editor, and takes its colours from this class.
  host.classList.add('monaco-component');
  const view = editor.create(host, editorOptions(host));
  const documents = createDocuments(view);
  const listening = new AbortController();
  shareKeysWithPage(host, listening.signal);
  anchorFindTooltips(host, listening.signal);
  suggestInImportPaths(view);
  keepCursorInSight(view);
  const queries = createTypeQueries(typeService, createQueryDrawing(view, host));
  const markFileStarts = createFileStarts(view);
  let replacing = false;

  const replaceText = (model: editor.ITextModel, text: string): void => {
    if (model.getValue() === text) return;
    const viewState = view.saveViewState();
    replacing = true;
    try {
      view.pushUndoStop();
      view.executeEdits('replace', [{ range: model.getFullModelRange(), text }]);
      view.pushUndoStop();
    } finally {
      replacing = false;
    }
    view.restoreViewState(viewState);
  };

  const show = (next: EditorDocument): void => {
    const model = documents.open(next);
    // Monaco makes a new text box for each model.
    host.querySelector('[role=textbox]')?.setAttribute('aria-describedby', hintId);
    snippetOptions.set(model, next.options);
    replaceText(model, next.text);
    queries.follow(next);
    markFileStarts(next);
    if (view.getRawOptions().ariaLabel !== next.label)
      view.updateOptions({ ariaLabel: next.label });
  };

  const first = documents.open(document, handover?.history[0]);
  for (const text of handover?.history ?? []) replaceText(first, text);
  show(document);
  if (handover) takeOver(view, first, handover);
  view.render(true);

  // This listens first, so the old notes have moved before a change can bring new ones.
  const annotate = createNotes(view);
  view.onDidChangeModelContent(() => {
    if (!replacing) onChange(view.getValue());
  });

  const tints = view.createDecorationsCollection();

  return {
    show,
    mark(problems) {
      const model = view.getModel();
      if (model) editor.setModelMarkers(model, 'typescript', problems.map(toMarker));
      queries.retry();
    },
    highlight: createHighlight(view),
    annotate,
    tint(lines) {
      const options = { className: 'editor-tint', isWholeLine: true };
      tints.set(lines.map((line) => ({ range: new Range(line, 1, line, 1), options })));
    },
    restyle: () => view.updateOptions(layoutOptions(host)),
    openAt(position) {
      // Its pane may have been hidden until now.
      view.layout();
      view.setPosition({ lineNumber: position.line, column: position.column });
      const top = topLineFor(position);
      view.setScrollPosition({
        scrollLeft: 0,
        scrollTop: top > 1 ? view.getTopForLineNumber(top) : 0,
      });
    },
    focus: () => view.focus(),
    reveal({ line, column }) {
      view.setPosition({ lineNumber: line, column });
      view.revealPositionInCenterIfOutsideViewport({ lineNumber: line, column });
      view.focus();
    },
    dispose() {
      listening.abort();
      queries.dispose();
      view.dispose();
      documents.dispose();
    },
  };
}

function takeOver(view: editor.ICodeEditor, model: editor.ITextModel, handover: Handover): void {
  const { anchor, cursor, scrollTop, scrollLeft, topLine, focused } = handover;
  view.setSelection(
    Selection.fromPositions(model.getPositionAt(anchor), model.getPositionAt(cursor)),
  );
  // Wrapped lines may not break just where the textarea broke them, so the top line is what is kept.
  const wrapped = topLine && view.getRawOptions().wordWrap === 'on';
  view.setScrollTop(wrapped ? view.getTopForLineNumber(topLine.line) - topLine.top : scrollTop);
  // Restoring a state colours the visible lines at once.
  view.restoreViewState(view.saveViewState());
  // Monaco learns how far it can scroll sideways by drawing the lines.
  view.render(true);
  view.setScrollLeft(scrollLeft);
  if (focused) view.focus();
}

function toMarker({ message, advice, code, range: { start, end } }: Problem): editor.IMarkerData {
  return {
    severity: MarkerSeverity.Error,
    message: withAdvice(message, advice),
    code: `TS${code}`,
    startLineNumber: start.line,
    startColumn: start.column,
    endLineNumber: end.line,
    endColumn: end.column,
  };
}
