import { undo } from '@codemirror/commands';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createState, replacement, spanIn } from './documents.ts';
import { notesField, setNotes } from './notes.ts';

test('a replacement is undone alone, apart from the typing before it', () => {
  let state = createState('typescript', 'a', []);
  state = state.update({ changes: { from: 1, insert: 'b' }, userEvent: 'input.type' }).state;
  state = replacement(state, 'solution').state;
  undo({ state, dispatch: (transaction) => (state = transaction.state) });
  expect(state.doc.toString()).toBe('ab');
});

test('text that differs only in its line ends needs no edit', () => {
  expect(replacement(createState('python', 'a\nb', []), 'a\r\nb')).toBeUndefined();
});

test('any range lands inside the text, in order', () => {
  const position = fc.record({ line: fc.nat(6), column: fc.nat(9) });
  const text = fc.string({ unit: fc.constantFrom('a', '\n') });
  fc.assert(
    fc.property(text, position, position, (source, start, end) => {
      const { from, to } = spanIn(createState('python', source, []).doc, { start, end });
      expect(0 <= from && from <= to && to <= source.length).toBe(true);
    }),
    { seed: 7 },
  );
});

test('a note follows its line, and goes with it', () => {
  const notes = [1, 2, 9].map((line) => ({ line, text: `from ${line}`, count: 1 }));
  const { state } = createState('typescript', 'one\ntwo', notesField)
    .update({ effects: setNotes.of(notes) })
    .state.update({ changes: { from: 0, to: 3, insert: '\n\n' } });
  const kept = state.field(notesField);
  expect(kept.map(({ note, start }) => [note.text, state.doc.lineAt(start).number])).toEqual([
    ['from 2', 4],
  ]);
});
