import { ArrowRight } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { nextLesson } from '../../lessons/progress.ts';
import { CourseMap } from '../../lessons/view/CourseMap.tsx';
import { useStore } from '../../state/use-store.ts';
import { lessonPath } from '../shared/page.ts';
import { ProgressButtons } from '../sharing/ProgressButtons.tsx';
import { useRoot, useServices } from '../use-services.ts';
import { Workbench } from '../workbench/Workbench.tsx';
import { useScrollAndFocus } from './use-scroll-and-focus.ts';
import './home-page.css';

export function HomePage(): ReactNode {
  const services = useServices();
  const progress = useStore(services.profile.progress);
  const root = useRoot();
  const main = useRef<HTMLElement>(null);
  useScrollAndFocus(main);
  const lessons = services.chapters.flatMap((chapter) => chapter.lessons);
  const done = lessons.filter(({ id }) => progress.completed.has(id)).length;
  const next = nextLesson(lessons, progress);
  const begun = next && (done > 0 || progress.lastVisited !== undefined);
  return (
    <main id="main" ref={main} className="home">
      <div className="home-hero">
        <div>
          <h1 tabIndex={-1}>
            You know <code>__getattr__</code>. Meet <code>Proxy</code>.
          </h1>
          <p className="home-lead">
            Dunderland teaches working Python programmers the same dynamic-object tricks in
            TypeScript, one real question at a time, with code that runs as you type.
          </p>
          <div className="home-actions">
            <a
              className="button button-primary button-large"
              href={root + lessonPath((next ?? lessons[0])?.id ?? '')}
            >
              {begun ? 'Continue the course' : 'Start the course'}
              <ArrowRight />
            </a>
            <a className="button button-outline button-large" href={`${root}play/`}>
              Open the playground
            </a>
          </div>
          <p className="home-next">{begun && `Next: ${next.title}`}</p>
        </div>
        <div className="home-demo">
          <Workbench layout="stacked" />
        </div>
      </div>
      <h2 id="course">The course</h2>
      <p className="home-progress">
        {done > 0 ? (
          <>
            <progress value={done} max={lessons.length} aria-label="Progress" /> {done} of{' '}
            {lessons.length} lessons completed
          </>
        ) : (
          `${lessons.length} lessons of five to ten minutes. Take them in order, or go straight to your question.`
        )}
      </p>
      <CourseMap root={root} chapters={services.chapters} completed={progress.completed} />
      <div className="home-saving">
        <p>Your drafts and progress stay in this browser. To move them to another, use a file.</p>
        <ProgressButtons />
      </div>
    </main>
  );
}
