import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Position } from '../../snippet/position.ts';
import type { EditorHandle, Language } from '../../editor/Editor.tsx';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Split } from '../../ui/Split.tsx';
import { useShortcut } from '../../ui/use-shortcut.ts';
import { useAnnouncer } from '../announcer/use-announcer.ts';
import type { Pane } from '../pages/PaneTabs.tsx';
import { SKIP_TO_EDITOR } from '../shell/SkipLinks.tsx';
import { SnippetBar } from '../snippet-list/SnippetBar.tsx';
import { useServices } from '../use-services.ts';
import { CodePane } from './CodePane.tsx';
import { ExampleBar } from './ExampleBar.tsx';
import { JUMP_TO_CODE } from './jump-to-code.ts';
import { NoticeList } from './NoticeList.tsx';
import { OutputPane } from './OutputPane.tsx';
import { PrintedCode } from './PrintedCode.tsx';
import { PythonPane } from './PythonPane.tsx';
import { Toolbar } from './Toolbar.tsx';
import './workbench.css';
import './narrow.css';

interface WorkbenchProps {
  layout: 'stacked' | 'side-by-side';
  embedded?: boolean;
  /** Asks a narrow screen to show a pane. */
  onShowPane?: (pane: Pane) => void;
}

export function Workbench({ layout, embedded, onShowPane }: WorkbenchProps): ReactNode {
  const { session, router } = useServices();
  const inPlayground = useStore(router.page).kind === 'play';
  const { example } = useStore(session.document);
  const editor = useRef<EditorHandle>(null);
  const showPane = useRef(onShowPane);
  useEffect(() => {
    showPane.current = onShowPane;
  });

  const jumpIn = useMemo(() => {
    const jump =
      (language: Language) =>
      (position: Position): void => {
        session.language.set(language);
        showPane.current?.('code');
        // An editor can take the focus only once its pane is showing.
        requestAnimationFrame(() => editor.current?.reveal(position));
      };
    return { typescript: jump('typescript'), python: jump('python') };
  }, [session]);

  useEffect(() => {
    const focusEditor = (): void => {
      showPane.current?.('code');
      requestAnimationFrame(() => editor.current?.focus());
    };
    document.addEventListener(SKIP_TO_EDITOR, focusEditor);
    return () => document.removeEventListener(SKIP_TO_EDITOR, focusEditor);
  }, []);

  useEffect(() => {
    const jump = (event: Event): void => jumpIn.typescript((event as CustomEvent<Position>).detail);
    document.addEventListener(JUMP_TO_CODE, jump);
    return () => document.removeEventListener(JUMP_TO_CODE, jump);
  }, [jumpIn]);

  const announce = useAnnouncer();
  const run = (): void => {
    session.runShown();
    announce();
  };
  const stop = (): void => {
    session.stop();
    announce();
  };
  useShortcut('enter', run);

  const code = (
    <>
      <PrintedCode />
      <Boundary what="The editor">
        <CodePane editor={editor} onRun={run} onJump={jumpIn.typescript} />
      </Boundary>
    </>
  );
  const outputs = (
    <div className="bench-outputs" data-layout={layout}>
      <Boundary what="The output">
        {example?.language !== 'python' && (
          <OutputPane onJump={jumpIn.typescript} onShowChecks={() => onShowPane?.('lesson')} />
        )}
      </Boundary>
      <Boundary what="Python’s output">
        <PythonPane onJump={jumpIn.python} />
      </Boundary>
    </div>
  );
  return (
    <section className="bench" aria-label="Workbench">
      {inPlayground && (
        <Boundary what="The snippet bar">
          <SnippetBar />
        </Boundary>
      )}
      <Boundary what="The toolbar">
        <Toolbar
          embedded={embedded}
          onRun={run}
          onStop={stop}
          onShowPane={(pane) => onShowPane?.(pane)}
        />
      </Boundary>
      <Boundary what="A message">
        {example && (
          <ExampleBar example={example} onOpen={announce} onLeave={() => onShowPane?.('lesson')} />
        )}
        <NoticeList />
      </Boundary>
      <Split
        className="bench-panels"
        direction={layout === 'stacked' ? 'column' : 'row'}
        dividerLabel="Resize the output"
        initialShare={64}
        first={{ id: 'code-panel', minShare: 15, content: code }}
        second={{ id: 'output-panel', minShare: 12, content: outputs }}
      />
    </section>
  );
}
