import {
  autocompletion,
  insertCompletionText,
  type Completion as Option,
  type CompletionSource,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Completion, TypeService } from '../../typecheck/shared/types.ts';
import type { EditorDocument } from '../engine.ts';
import { importPathBefore } from '../import-path.ts';

const WORD = /[\p{ID_Continue}$#]*$/u;
const ONLY_WORD = new RegExp(`^${WORD.source}`, 'u');
/** After a slash there are other names to offer, so the list is asked for again. */
const ONE_SEGMENT = /^[\w@:-]*$/;

/** A list that scrolls must be able to take the focus, and CodeMirror has no option for that. */
const focusableList = EditorView.updateListener.of(({ view }) => {
  view.dom.querySelector('[role=listbox]')?.setAttribute('tabindex', '0');
});

export function completionFrom(service: TypeService, shown: () => EditorDocument): Extension {
  const source: CompletionSource = async ({ state, pos, explicit }) => {
    const { language, options } = shown();
    if (language !== 'typescript') return null;
    const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
    const path = importPathBefore(before);
    const word = path?.split('/').at(-1) ?? WORD.exec(before)?.[0] ?? '';
    const invites = path !== undefined || (word ? !/^\d/.test(word) : before.endsWith('.'));
    if (!explicit && !invites) return null;
    // Help is optional. Whoever asks for the problems reports a checker that has failed.
    const found = await service
      .completions({ text: state.doc.toString(), options }, pos)
      .catch(() => []);
    const pathStart = path === undefined ? undefined : found[0]?.replaces?.start;
    const from = pathStart ?? pos - word.length;
    const validFor = path === undefined ? ONLY_WORD : ONE_SEGMENT;
    return { from, options: found.map((each) => toOption(each, from, pos)), validFor };
  };
  // With nothing selected at first, Enter still starts a new line.
  return [autocompletion({ override: [source], icons: false, selectOnOpen: false }), focusableList];
}

function toOption(completion: Completion, wordStart: number, cursor: number): Option {
  const { name, sortText, insertText = name, replaces } = completion;
  // `a['b c']` replaces the dot too, and a string replaces what follows the cursor.
  const before = Math.max(0, wordStart - (replaces?.start ?? wordStart));
  const after = Math.max(0, (replaces?.end ?? cursor) - cursor);
  return {
    label: name,
    sortText: sortText + name,
    apply(view, _option, from, to) {
      const end = Math.min(to + after, view.state.doc.length);
      view.dispatch(insertCompletionText(view.state, insertText, from - before, end));
    },
  };
}
