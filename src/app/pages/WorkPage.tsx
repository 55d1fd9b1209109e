import { useEffect, useRef, useState, type FocusEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Split } from '../../ui/Split.tsx';
import { useServices } from '../use-services.ts';
import { Workbench } from '../workbench/Workbench.tsx';
import { PaneTabs, type Pane } from './PaneTabs.tsx';
import { Reading } from './Reading.tsx';
import { TracePanel } from './TracePanel.tsx';
import { useKeptPlace } from './use-kept-place.ts';
import './work-page.css';

/** A lesson or the playground. The workbench keeps its place in the tree, and so its editor. */
export function WorkPage({ lesson }: { lesson?: Lesson }): ReactNode {
  const { session } = useServices();
  const [choice, setChoice] = useState<{ lesson?: Lesson; pane: Pane }>();
  const tracing = useStore(session.tracing.view).language !== undefined;
  // Someone who followed a link came for its code, or must see why it did not open.
  const byLink = useStore(session.notices.list).some(({ topic }) => topic === 'link');
  useEffect(() => {
    if (tracing || byLink) setChoice({ lesson, pane: tracing ? 'trace' : 'code' });
  }, [tracing, byLink, lesson]);

  const panes: Pane[] = [
    ...(lesson ? ['lesson' as const] : []),
    ...(tracing ? ['trace' as const] : []),
    'code',
    'output',
  ];
  const chosen =
    choice?.lesson === lesson ? panes.find((pane) => pane === choice?.pane) : undefined;
  const pane = chosen ?? (tracing ? 'trace' : lesson ? 'lesson' : 'code');
  const show = (next: Pane): void => {
    if (next === 'lesson') session.closeTrace();
    setChoice({ lesson, pane: next });
  };

  const main = useRef<HTMLElement>(null);
  const opener = useKeptPlace(main, lesson?.id, tracing);
  const closeTrace = (): void => {
    // The prose can take the focus only once it is showing again.
    flushSync(() => session.closeTrace());
    const button = main.current?.querySelector<HTMLElement>('[data-opens-trace]');
    (opener.current?.isConnected ? opener.current : button)?.focus({ preventScroll: true });
  };

  // A tablet's keyboard can leave room for one pane only, which must be the one being typed in.
  const followFocus = ({ target }: FocusEvent): void => {
    if (pane !== 'code' && target.closest('.editor')) show('code');
  };

  const twoColumns = Boolean(lesson) || tracing;
  const side = (
    <>
      {lesson && (
        <Boundary key={lesson.id} what="The lesson">
          <Reading lesson={lesson} onShowCode={() => show('code')} />
        </Boundary>
      )}
      {tracing && <TracePanel onClose={closeTrace} />}
    </>
  );
  const bench = <Workbench layout={twoColumns ? 'stacked' : 'side-by-side'} onShowPane={show} />;
  return (
    <main id="main" ref={main} className="work" data-pane={pane} onFocus={followFocus}>
      {(!lesson || tracing) && (
        <h1 className={`visually-hidden${lesson ? ' work-stand-in' : ''}`}>
          {lesson?.title ?? 'Playground'}
        </h1>
      )}
      <Split
        className="work-columns"
        direction="row"
        dividerLabel="Resize the columns"
        initialShare={46}
        first={
          twoColumns
            ? { id: 'reading', className: 'work-side', minShare: 25, content: side }
            : undefined
        }
        second={{ id: 'bench', minShare: 30, content: bench }}
      />
      <Boundary what="The tabs">
        <PaneTabs panes={panes} current={pane} onChange={show} />
      </Boundary>
    </main>
  );
}
