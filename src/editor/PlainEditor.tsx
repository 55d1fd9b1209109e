import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactElement,
  type Ref,
} from 'react';
import { offsetAt } from '../snippet/position.ts';
import { isCommandKey } from '../ui/keys.ts';
import {
  TAB_SIZE,
  type EditorHandle,
  type Handover,
  type Language,
  type Opener,
} from './engine.ts';
import { scrollPlainEditor, topLineFor } from './opening.ts';
import { PlainCode, topLineOf } from './PlainCode.tsx';

export interface PlainEditorHandle extends EditorHandle, Opener {
  handOver(): Handover;
}

interface PlainEditorProps {
  ref: Ref<PlainEditorHandle>;
  language: Language;
  text: string;
  html: string | undefined;
  tinted: readonly number[];
  label: string;
  hintId: string;
  onChange: (text: string) => void;
  onFocus: () => void;
  onComposing: (composing: boolean) => void;
}

const subscribeToNothing = () => (): void => undefined;

/** A see-through textarea over the code: the editor until an engine arrives, or if none does. */
export function PlainEditor({
  ref,
  language,
  text,
  html,
  tinted,
  label,
  hintId,
  onChange,
  onFocus,
  onComposing,
}: PlainEditorProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  // Before hydration, typing would be invisible and then overwritten.
  const hydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

  // A browser forgets its undo history when a script sets the text, so replaced texts are kept.
  const history = useRef<string[]>([]);
  const latest = useRef({ text, typed: false });
  useLayoutEffect(() => {
    if (text === latest.current.text) return;
    // Without a gesture, this is saved work replacing the prerendered text: nothing to undo.
    if (latest.current.typed || navigator.userActivation?.isActive) {
      history.current.push(latest.current.text);
    }
    latest.current = { text, typed: false };
  }, [text]);

  useLayoutEffect(() => {
    if (document.activeElement === input.current) onFocus();
  }, [onFocus]);

  const change = (next: string): void => {
    if (!latest.current.typed) history.current.push(latest.current.text);
    latest.current = { text: next, typed: true };
    onChange(next);
  };

  const undoReplacement = (event: KeyboardEvent): void => {
    const undo = isCommandKey(event, 'z');
    const earlier = undo && !latest.current.typed ? history.current.pop() : undefined;
    if (earlier === undefined) return;
    event.preventDefault();
    change(earlier);
  };

  // Safari may focus a textarea whose selection is set, so the cursor waits for the focus.
  const waitingCursor = useRef<number>(undefined);
  const placeCursor = (): void => {
    const offset = waitingCursor.current;
    waitingCursor.current = undefined;
    // A selection made before the focus came, as by assistive software, is kept.
    if (offset !== undefined && input.current?.selectionStart === input.current?.selectionEnd)
      input.current?.setSelectionRange(offset, offset);
  };

  useImperativeHandle(ref, () => ({
    openAt(position) {
      waitingCursor.current = offsetAt(text, position);
      if (document.activeElement === input.current) placeCursor();
      scrollPlainEditor(scroller.current, topLineFor(position));
    },
    focus: () => input.current?.focus(),
    reveal(position) {
      if (!input.current || !scroller.current) return;
      const offset = offsetAt(input.current.value, position);
      waitingCursor.current = undefined;
      input.current.setSelectionRange(offset, offset);
      input.current.focus({ preventScroll: true });
      const line = scroller.current.querySelectorAll<HTMLElement>('.line')[position.line - 1];
      const top = line?.offsetTop ?? scroller.current.scrollHeight;
      scroller.current.scrollTop = top - scroller.current.clientHeight / 2;
    },
    handOver() {
      const { selectionStart = 0, selectionEnd = 0, selectionDirection } = input.current ?? {};
      const backward = selectionDirection === 'backward';
      return {
        history: history.current,
        anchor: waitingCursor.current ?? (backward ? selectionEnd : selectionStart),
        cursor: waitingCursor.current ?? (backward ? selectionStart : selectionEnd),
        scrollTop: scroller.current?.scrollTop ?? 0,
        scrollLeft: scroller.current?.scrollLeft ?? 0,
        topLine: scroller.current?.scrollTop ? topLineOf(scroller.current) : undefined,
        focused: document.activeElement === input.current,
      };
    },
  }));

  const numbers = text.split('\n').map((_, index) => index + 1);
  return (
    <div
      ref={scroller}
      className="editor-plain"
      translate="no"
      style={{ tabSize: TAB_SIZE[language] }}
    >
      <div className="editor-numbers" aria-hidden="true">
        {numbers.join('\n')}
      </div>
      <div className="editor-sheet">
        <PlainCode text={text} html={html} tinted={tinted} />
        <textarea
          ref={input}
          className="editor-input"
          aria-label={label}
          aria-describedby={hintId}
          value={text}
          readOnly={!hydrated}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onChange={(event) => change(event.target.value)}
          onKeyDown={undoReplacement}
          onFocus={() => {
            placeCursor();
            onFocus();
          }}
          onCompositionStart={() => onComposing(true)}
          onCompositionEnd={() => onComposing(false)}
        />
      </div>
    </div>
  );
}
