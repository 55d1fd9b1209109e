import { useCallback, useEffect, useRef, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Position } from '../../compiler/position.ts';
import type { EditorHandle } from '../../editor/Editor.tsx';
import { useShortcut } from '../../ui/use-shortcut.ts';
import type { Pane } from '../pages/PaneTabs.tsx';
import { useServices } from '../use-services.ts';
import { CodePane } from './CodePane.tsx';
import { NoticeList } from './NoticeList.tsx';
import { OutputPane } from './OutputPane.tsx';
import { Toolbar } from './Toolbar.tsx';
import './workbench.css';

interface WorkbenchProps {
  layout: 'stacked' | 'side-by-side';
  embedded?: boolean;
  /** Asks a narrow screen to show a pane. */
  onShowPane?: (pane: Pane) => void;
}

export function Workbench({ layout, embedded, onShowPane }: WorkbenchProps): ReactNode {
  const { session } = useServices();
  const editor = useRef<EditorHandle>(null);
  const showPane = useRef(onShowPane);
  useEffect(() => {
    showPane.current = onShowPane;
  });

  const jump = useCallback((position: Position): void => {
    showPane.current?.('code');
    // An editor can take the focus only once its pane is showing.
    requestAnimationFrame(() => editor.current?.reveal(position));
  }, []);

  useShortcut('enter', () => session.run());

  return (
    <section className="bench" aria-label="Workbench">
      <Toolbar embedded={embedded} onRun={() => onShowPane?.('output')} />
      <NoticeList />
      <Group
        className="bench-panels"
        orientation={layout === 'stacked' ? 'vertical' : 'horizontal'}
      >
        <Panel id="code-panel" defaultSize="64%" minSize="15%">
          <CodePane editor={editor} onJump={jump} />
        </Panel>
        <Separator className="work-separator" aria-label="Resize the output" />
        <Panel id="output-panel" defaultSize="36%" minSize="12%">
          <OutputPane onJump={jump} onShowChecks={() => onShowPane?.('lesson')} />
        </Panel>
      </Group>
    </section>
  );
}
