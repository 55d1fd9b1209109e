import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { LineNote } from '../../output/line-notes.ts';
import { followChange, type Anchor, type TextChange } from '../anchors.ts';

interface AnchoredNote extends Anchor {
  note: LineNote;
}

export const setNotes = StateEffect.define<readonly LineNote[]>();

export const notesField = StateField.define<AnchoredNote[]>({
  create: () => [],
  update(anchors, { changes, effects, newDoc }) {
    for (const effect of effects) {
      if (effect.is(setNotes)) return effect.value.flatMap((note) => anchorOf(note, newDoc) ?? []);
    }
    const edits: TextChange[] = [];
    changes.iterChanges((from, to, _from, _to, text) => {
      edits.push({ rangeOffset: from, rangeLength: to - from, text: text.toString() });
    });
    // Last first, so that one does not move the next.
    return edits.reduceRight(followChange, anchors);
  },
  provide: (field) =>
    EditorView.decorations.compute([field, 'doc'], (state) => draw(state.field(field), state.doc)),
});

function anchorOf(note: LineNote, doc: Text): AnchoredNote | undefined {
  if (note.line < 1 || note.line > doc.lines) return undefined;
  const { from, text } = doc.line(note.line);
  const indent = text.search(/\S/);
  return indent < 0 ? undefined : { note, start: from + indent, end: from + text.trimEnd().length };
}

function draw(anchors: AnchoredNote[], doc: Text): DecorationSet {
  const byLineEnd = new Map(anchors.map(({ start, note }) => [doc.lineAt(start).to, note]));
  const widgets = [...byLineEnd].map(([end, note]) =>
    Decoration.widget({ widget: new NoteWidget(note), side: 1 }).range(end),
  );
  return Decoration.set(widgets, true);
}

class NoteWidget extends WidgetType {
  readonly note: LineNote;

  constructor(note: LineNote) {
    super();
    this.note = note;
  }

  override eq({ note }: NoteWidget): boolean {
    return note.text === this.note.text && note.count === this.note.count;
  }

  toDOM(): HTMLElement {
    const { text, count } = this.note;
    const body = span('editor-note', '');
    body.append(
      span('editor-note-text', text),
      span('editor-note-count', count > 1 ? `×${count}` : ''),
    );
    // CodeMirror measures the slot, which has no width and so cannot make the line wrap.
    const slot = span('editor-note-anchor', '');
    slot.append(body);
    // The output says the same, and in full.
    slot.ariaHidden = 'true';
    return slot;
  }
}

function span(className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent });
}
