import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Lesson } from '../../lessons/lesson.ts';
import { LessonArticle } from '../../lessons/view/LessonArticle.tsx';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';
import { Workbench } from '../workbench/Workbench.tsx';
import { Exercise } from './Exercise.tsx';
import { PaneTabs, type Pane } from './PaneTabs.tsx';
import { useArrival } from './use-arrival.ts';
import './work-page.css';

function Reading({ lesson, onShowCode }: { lesson: Lesson; onShowCode(): void }): ReactNode {
  const { chapters, router } = useServices();
  const column = useRef<HTMLDivElement>(null);
  useArrival(column);
  useEffect(() => {
    const next = column.current?.querySelector<HTMLAnchorElement>('a[rel=next]');
    const timer = setTimeout(() => router.prefetch(next?.href ?? ''), 5000);
    return () => clearTimeout(timer);
  }, [router]);
  return (
    <div ref={column} className="work-reading">
      <LessonArticle lesson={lesson} chapters={chapters}>
        <Exercise lesson={lesson} onShowCode={onShowCode} />
      </LessonArticle>
    </div>
  );
}

/** A lesson or the playground. The workbench keeps its place in the tree, and so its editor. */
export function WorkPage({ lesson }: { lesson?: Lesson }): ReactNode {
  const [choice, setChoice] = useState<{ lesson?: Lesson; pane: Pane }>();
  // Someone who followed a link came for its code, or must see why it did not open.
  const byLink = useStore(useServices().session.notices.list).some(({ topic }) => topic === 'link');
  const opening: Pane = lesson ? 'lesson' : 'code';
  const pane = choice && choice.lesson === lesson ? choice.pane : opening;
  const show = (next: Pane): void => setChoice({ lesson, pane: next });
  useEffect(() => {
    if (byLink) setChoice({ lesson, pane: 'code' });
  }, [byLink, lesson]);
  return (
    <main id="main" className="work" data-pane={pane}>
      {!lesson && <h1 className="visually-hidden">Playground</h1>}
      <Group className="work-columns">
        {lesson && (
          <>
            <Panel id="reading" defaultSize="46%" minSize="25%">
              <Reading key={lesson.id} lesson={lesson} onShowCode={() => show('code')} />
            </Panel>
            <Separator className="work-separator" aria-label="Resize the lesson" />
          </>
        )}
        <Panel id="bench" defaultSize={lesson ? '54%' : '100%'} minSize="30%">
          <Workbench layout={lesson ? 'stacked' : 'side-by-side'} onShowPane={show} />
        </Panel>
      </Group>
      <PaneTabs current={pane} withLesson={Boolean(lesson)} onChange={show} />
    </main>
  );
}
