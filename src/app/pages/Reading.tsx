import { useEffect, useRef, type ReactNode } from 'react';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import { LessonArticle } from '../../lessons/view/LessonArticle.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { lessonPath } from '../shared/page.ts';
import { useServices } from '../use-services.ts';
import { Exercise } from './Exercise.tsx';
import { useLiveExamples } from './use-live-examples.ts';
import { useScrollAndFocus } from './use-scroll-and-focus.ts';

const PREFETCH_DELAY_MS = 5000;

interface ReadingProps {
  lesson: Lesson;
  onShowCode(): void;
}

export function Reading({ lesson, onShowCode }: ReadingProps): ReactNode {
  const { chapters, router, session } = useServices();
  const column = useRef<HTMLDivElement>(null);
  useScrollAndFocus(column, 'column');
  useLiveExamples(column, lessonPath(lesson.id), (example) => {
    session.examples.open(lesson.id, example);
    onShowCode();
  });
  useEffect(() => {
    const next = column.current?.querySelector<HTMLAnchorElement>('a[rel=next]');
    const timer = setTimeout(() => router.prefetch(next?.href ?? ''), PREFETCH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [router]);
  return (
    <div ref={column} className="work-reading">
      <LessonArticle lesson={lesson} chapters={chapters}>
        <Boundary what="The exercise">
          <Exercise lesson={lesson} onShowCode={onShowCode} />
        </Boundary>
      </LessonArticle>
    </div>
  );
}
