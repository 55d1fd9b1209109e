import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

const tint = Decoration.line({ class: 'editor-tint' });

export const setTint = StateEffect.define<readonly number[]>();

export const tintField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(tints, { changes, effects, newDoc }) {
    const lines: readonly number[] | undefined = effects.find((each) => each.is(setTint))?.value;
    if (!lines) return tints.map(changes);
    const existing = lines.filter((line) => line <= newDoc.lines);
    return Decoration.set(existing.map((line) => tint.range(newDoc.line(line).from)));
  },
  provide: (field) => EditorView.decorations.from(field),
});
