import {
  useCallback,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type Ref,
} from 'react';
import { DEFAULT_OPTIONS, type SnippetOptions } from '../snippet/snippet.ts';
import type { Range } from '../snippet/position.ts';
import type { LineNote } from '../output/line-notes.ts';
import type { Problem } from '../typecheck/shared/types.ts';
import { useLasting } from '../ui/use-lasting.ts';
import './editor.css';
import type { EditorHandle, Engine, EngineModule, Language } from './engine.ts';
import type { Opening } from './opening.ts';
import { PlainEditor, type PlainEditorHandle } from './PlainEditor.tsx';
import { useEditorKeys } from './use-editor-keys.ts';
import { useEngineModule } from './use-engine-module.ts';
import { useOpening } from './use-opening.ts';

export type { EditorHandle, Language, LineNote };

export interface EditorProps {
  ref?: Ref<EditorHandle>;
  /** Each key has its own undo history and view state. */
  documentKey: string;
  language: Language;
  /** `onChange` must update this synchronously: never through a transition or a timer. */
  text: string;
  /** Trusted, highlighted HTML of exactly `text`, shown until the engine arrives. */
  initialHtml?: string;
  options?: SnippetOptions;
  problems?: readonly Problem[];
  /** An expression to mark and scroll to. Each new object scrolls again. */
  highlight?: Range;
  /** While this stays the same array, its notes follow their lines through edits. */
  notes?: readonly LineNote[];
  opening?: Opening;
  /** Lines that stand out gently, in ascending order. */
  tinted?: readonly number[];
  /** One of the sizes that editor.css names. Any other is the medium one. */
  fontSize?: string;
  wrapLines?: boolean;
  label: string;
  /** Whether to fetch the engine now. Focusing the editor fetches it too. */
  load: boolean;
  onChange: (text: string) => void;
  onRun?: () => void;
  onFormat?: () => void;
  /** Called once the engine has replaced the textarea. */
  onReady?: () => void;
}

/** Starting an engine holds the page for a while, so the first keys are answered before it. */
const FOCUS_GRACE_MS = 500;

const NO_PROBLEMS: readonly Problem[] = [];
const NO_NOTES: readonly LineNote[] = [];
const NO_LINES: readonly number[] = [];

export function Editor({
  ref,
  documentKey: key,
  language,
  text,
  initialHtml,
  options = DEFAULT_OPTIONS,
  problems = NO_PROBLEMS,
  highlight,
  notes = NO_NOTES,
  opening,
  tinted = NO_LINES,
  fontSize,
  wrapLines,
  label,
  load,
  onChange,
  onRun,
  onFormat,
  onReady,
}: EditorProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<PlainEditorHandle>(null);
  const [engine, setEngine] = useState<Engine>();
  const [focused, setFocused] = useState(false);
  const [composing, setComposing] = useState(false);
  const { module, failed, fail, retry } = useEngineModule(
    useLasting(focused, FOCUS_GRACE_MS) || load,
  );
  const onFocus = useCallback(() => setFocused(true), []);
  const onKey = useEditorKeys(onRun, onFormat);
  const hintId = useId();
  // Tab is released here both when it brings the focus in and when it fails to take it out.
  const [tabbed, setTabbed] = useState(false);

  const reportChange = useEffectEvent(onChange);
  const reportReady = useEffectEvent(() => onReady?.());
  const start = useEffectEvent(({ createEngine }: EngineModule): Engine | undefined => {
    if (!host.current) return undefined;
    try {
      const started = createEngine({
        host: host.current,
        document: { key, language, text, options, label },
        handover: plain.current?.handOver(),
        hintId,
        onChange: (next) => reportChange(next),
      });
      setEngine(started);
      return started;
    } catch (error) {
      console.error(error);
      host.current.replaceChildren();
      fail();
      return undefined;
    }
  });

  // These are layout effects so that no keystroke can fall between a render and its effect.
  // Swapping in the middle of an input method's composition would cut it short.
  useLayoutEffect(() => {
    const started = module && !composing ? start(module) : undefined;
    return () => started?.dispose();
  }, [module, composing]);

  useLayoutEffect(() => {
    engine?.show({ key, language, text, options, label });
  }, [engine, key, language, text, options, label]);

  useLayoutEffect(() => engine?.restyle(), [engine, fontSize, wrapLines]);

  const skipOpening = useOpening(host, opening, (at) => (engine ?? plain.current)?.openAt(at));
  useLayoutEffect(() => {
    if (highlight) skipOpening();
  }, [highlight, skipOpening]);

  useLayoutEffect(() => engine?.tint(tinted), [engine, key, tinted]);
  useLayoutEffect(() => engine?.mark(problems), [engine, key, problems]);
  useLayoutEffect(() => engine?.highlight(highlight), [engine, key, highlight]);
  useLayoutEffect(() => engine?.annotate(notes), [engine, key, notes]);

  useLayoutEffect(() => {
    if (engine) reportReady();
  }, [engine]);

  useImperativeHandle(
    ref,
    () => ({
      focus: () => (engine ?? plain.current)?.focus(),
      reveal(position) {
        skipOpening();
        (engine ?? plain.current)?.reveal(position);
      },
    }),
    [engine, skipOpening],
  );

  return (
    <div
      className="editor"
      data-engine={engine ? 'ready' : 'plain'}
      data-size={fontSize}
      data-wrap={wrapLines}
    >
      <div
        className="editor-body"
        onKeyDownCapture={onKey}
        onKeyUpCapture={({ key }) => key !== 'Shift' && setTabbed(key === 'Tab')}
        onBlur={() => setTabbed(false)}
      >
        <div ref={host} className="editor-host" translate="no" />
        {!engine && (
          <PlainEditor
            key={key}
            ref={plain}
            language={language}
            text={text}
            html={initialHtml}
            tinted={tinted}
            label={label}
            hintId={hintId}
            onChange={onChange}
            onFocus={onFocus}
            onComposing={setComposing}
          />
        )}
        <p id={hintId} className="editor-hint" hidden={!tabbed}>
          Press Escape, then Tab, to leave the editor.
        </p>
      </div>
      {failed && (
        <div className="editor-notice" role="alert">
          <span>The full editor could not be loaded. You can still type here.</span>
          <button type="button" onClick={retry}>
            Retry
          </button>
        </div>
      )}
    </div>
  );
}
