import { editor, type IPosition } from 'monaco-editor/editor.js';
import type { LineNote } from '../../output/line-notes.ts';
import { followChange, type Anchor } from '../anchors.ts';
import type { Engine } from '../engine.ts';

interface AnchoredNote extends Anchor {
  note: LineNote;
}

interface NoteWidget {
  show(note: LineNote, position: IPosition): void;
  remove(): void;
}

/**
 * Notes are widgets over the text, for the visible lines only. Monaco's injected text would be
 * part of the line: it would widen the scroll area and take clicks.
 */
export function createNotes(view: editor.ICodeEditor): Engine['annotate'] {
  const widgets: NoteWidget[] = [];
  let anchors: AnchoredNote[] = [];

  function draw(): void {
    const model = view.getModel();
    const [visible] = view.getVisibleRanges();
    const shown = new Map<number, LineNote>();
    if (model && visible) {
      for (const { start, note } of anchors) {
        const line = model.getPositionAt(start).lineNumber;
        // The range leaves out lines that are partly in view.
        if (line >= visible.startLineNumber - 1 && line <= visible.endLineNumber + 1)
          shown.set(line, note);
      }
      [...shown].forEach(([lineNumber, note], index) => {
        const widget = (widgets[index] ??= createWidget(view, `note-${index}`));
        widget.show(note, { lineNumber, column: model.getLineMaxColumn(lineNumber) });
      });
    }
    for (const widget of widgets.splice(shown.size)) widget.remove();
  }

  function annotate(notes: readonly LineNote[]): void {
    const model = view.getModel();
    anchors = model ? notes.flatMap((note) => anchorOf(note, model) ?? []) : [];
    draw();
  }

  view.onDidChangeModelContent(({ changes }) => {
    // Changes come last first, so one does not move the next.
    anchors = changes.reduce(followChange, anchors);
    draw();
  });
  view.onDidScrollChange(draw);
  view.onDidLayoutChange(draw);
  // Widgets must leave with the view that holds them.
  view.onWillChangeModel(() => annotate([]));
  return annotate;
}

function anchorOf(note: LineNote, model: editor.ITextModel): AnchoredNote | undefined {
  const lineNumber = note.line;
  if (lineNumber < 1 || lineNumber > model.getLineCount()) return undefined;
  const column = model.getLineFirstNonWhitespaceColumn(lineNumber);
  if (column === 0) return undefined;
  const start = model.getOffsetAt({ lineNumber, column });
  return { note, start, end: start + model.getLineLastNonWhitespaceColumn(lineNumber) - column };
}

function createWidget(view: editor.ICodeEditor, id: string): NoteWidget {
  const slot = element('div', 'editor-note-slot');
  // The output says the same, and in full.
  slot.ariaHidden = 'true';
  const body = slot.appendChild(element('div', 'editor-note'));
  const text = body.appendChild(element('span', 'editor-note-text'));
  const count = body.appendChild(element('span', 'editor-note-count'));
  let position: IPosition | null = null;

  const widget: editor.IContentWidget = {
    getId: () => id,
    getDomNode: () => slot,
    getPosition: () => ({ position, preference: [editor.ContentWidgetPositionPreference.EXACT] }),
    // The text gives way at the editor's edge, so that the count stays in sight.
    afterRender(_, coordinate) {
      if (!coordinate) return;
      const room = view.getScrollLeft() + view.getLayoutInfo().contentWidth - coordinate.left;
      slot.style.width = `${Math.max(0, room)}px`;
    },
  };
  view.addContentWidget(widget);
  return {
    show(note, at) {
      setText(text, note.text);
      setText(count, note.count > 1 ? `×${note.count}` : '');
      position = at;
      view.layoutContentWidget(widget);
    },
    remove: () => view.removeContentWidget(widget),
  };
}

/** Writing the same text again would cost a layout on every key. */
function setText(holder: HTMLElement, text: string): void {
  if (holder.textContent !== text) holder.textContent = text;
}

function element(tag: string, className: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className });
}
