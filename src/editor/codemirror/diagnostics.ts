import type { Diagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { withAdvice } from '../../advice/shared/plain-text.ts';
import type { SnippetOptions } from '../../snippet/snippet.ts';
import type { Problem, TypeService } from '../../typecheck/shared/types.ts';
import { offsetIn, spanIn } from './documents.ts';

export function toDiagnostics(
  problems: readonly Problem[],
  doc: Text,
  service: TypeService,
  options: () => SnippetOptions,
): Diagnostic[] {
  /** A mark outlives the text that it was made for, so the mend is worked out afresh. */
  async function mend(view: EditorView, from: number, label: string): Promise<void> {
    const now = view.state.doc;
    const fresh = await service
      .problems({ text: now.toString(), options: options() })
      .catch(() => []);
    const edits = fresh.find(
      ({ range, advice }) => offsetIn(now, range.start) === from && advice?.mend?.label === label,
    )?.advice?.mend?.edits;
    if (!edits || view.state.doc !== now) return;
    view.dispatch({
      changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
    });
    view.focus();
  }

  return problems.map(({ message, advice, range }) => {
    const name = advice?.mend?.label;
    return {
      ...spanIn(doc, range),
      severity: 'error',
      message: withAdvice(message, advice),
      actions: name ? [{ name, apply: (view, from) => void mend(view, from, name) }] : [],
    };
  });
}
