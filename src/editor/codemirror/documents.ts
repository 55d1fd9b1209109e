import { history, isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import {
  Annotation,
  EditorState,
  type Extension,
  type Text,
  type Transaction,
} from '@codemirror/state';
import type { Position, Range } from '../../snippet/position.ts';
import { TAB_SIZE, type Language } from '../engine.ts';
import { fileStartsIn } from './file-starts.ts';
import { syntaxOf } from './syntax.ts';

export interface Span {
  from: number;
  to: number;
}

const replaced = Annotation.define<true>();

export function createState(language: Language, doc: string, extensions: Extension): EditorState {
  const size = TAB_SIZE[language];
  const indentation = [EditorState.tabSize.of(size), indentUnit.of(' '.repeat(size))];
  return EditorState.create({
    doc,
    extensions: [history(), indentation, syntaxOf(language), fileStartsIn(language), extensions],
  });
}

/** The one undoable edit that makes the document read `text`, unless it already does. */
export function replacement(state: EditorState, text: string): Transaction | undefined {
  const insert = state.toText(text);
  if (insert.eq(state.doc)) return undefined;
  return state.update({
    changes: { from: 0, to: state.doc.length, insert },
    selection: { anchor: Math.min(state.selection.main.head, insert.length) },
    annotations: [replaced.of(true), isolateHistory.of('full')],
  });
}

export function isReplacement(transaction: Transaction): boolean {
  return transaction.annotation(replaced) ?? false;
}

/** The offset of a position, or of the nearest place that exists. */
export function offsetIn(doc: Text, { line, column }: Position): number {
  if (line > doc.lines) return doc.length;
  const { from, length } = doc.line(Math.max(1, line));
  return from + Math.max(0, Math.min(column - 1, length));
}

export function spanIn(doc: Text, { start, end }: Range): Span {
  const from = offsetIn(doc, start);
  return { from, to: Math.max(from, offsetIn(doc, end)) };
}
