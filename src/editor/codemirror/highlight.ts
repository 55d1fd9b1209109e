import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from './documents.ts';

const mark = Decoration.mark({ class: 'editor-highlight' });

export const setHighlight = StateEffect.define<Span | undefined>();

export const highlightField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects }) {
    const effect = effects.find((each) => each.is(setHighlight));
    if (!effect) return marks.map(changes);
    const span: Span | undefined = effect.value;
    return Decoration.set(span && span.to > span.from ? mark.range(span.from, span.to) : []);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});
