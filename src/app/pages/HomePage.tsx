import { ArrowRight } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { nextLesson, splitCourse } from '../../lessons/progress.ts';
import { LOOKUP_ARTICLE } from '../../lessons/shared/article.ts';
import type { Chapter } from '../../lessons/shared/lesson.ts';
import { CourseMap } from '../../lessons/view/CourseMap.tsx';
import { useStore } from '../../state/use-store.ts';
import { BuiltHtml } from '../../ui/BuiltHtml.tsx';
import { lessonPath } from '../shared/page.ts';
import { ProgressButtons } from '../sharing/ProgressButtons.tsx';
import { useRoot, useServices } from '../use-services.ts';
import { Workbench } from '../workbench/Workbench.tsx';
import { useScrollAndFocus } from './use-scroll-and-focus.ts';
import './home-page.css';

export function HomePage({
  lookupHtml,
  course,
}: {
  lookupHtml: string;
  course: Chapter[];
}): ReactNode {
  const services = useServices();
  const progress = useStore(services.profile.progress);
  const root = useRoot();
  const main = useRef<HTMLElement>(null);
  useScrollAndFocus(main);
  const { primer, questions } = splitCourse(services.chapters);
  const isDone = ({ id }: { id: string }): boolean => progress.completed.has(id);
  // Whoever skips chapter 0 can still complete the course.
  const lessons = primer.some(isDone) ? [...primer, ...questions] : questions;
  const done = lessons.filter(isDone).length;
  const next = nextLesson({ primer, questions }, progress);
  const hrefOf = (lesson?: { id: string }): string => root + lessonPath(lesson?.id ?? '');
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
            <a className="button button-primary button-large" href={hrefOf(next ?? questions[0])}>
              {begun ? 'Continue the course' : 'Start the course'}
              <ArrowRight />
            </a>
            <a className="button button-outline button-large" href={`${root}play/`}>
              Open the playground
            </a>
          </div>
          <p className="home-next">
            {begun && `Next: ${next.title}`}
            {next && !begun && primer.length > 0 && (
              <>
                New to the language? The course starts with{' '}
                <a href={hrefOf(primer[0])}>{services.chapters[0]?.title}</a>. If you know it
                already, <a href={hrefOf(questions[0])}>skip to the first question</a>.
              </>
            )}
          </p>
        </div>
        <div className="home-demo">
          <Workbench layout="stacked" />
        </div>
      </div>
      <section className="home-lookup">
        <h2 id="trace">See where an answer comes from</h2>
        <p>
          Trace draws each lookup that your code makes, in Python and in TypeScript. Here is{' '}
          <code>greet.world</code> in both. Open either one to step through it and change the code,
          or read{' '}
          <a href={`${root}${LOOKUP_ARTICLE}/`}>
            how <code>obj.x</code> is found
          </a>
          .
        </p>
        <BuiltHtml html={lookupHtml} />
      </section>
      <h2 id="course">The course</h2>
      <p className="home-progress">
        {done > 0 ? (
          <>
            <progress value={done} max={lessons.length} aria-label="Progress" /> {done} of{' '}
            {lessons.length} lessons completed
          </>
        ) : (
          `${primer.length + questions.length} lessons of five to ten minutes. Take them in order, or go straight to your question.`
        )}
      </p>
      <CourseMap root={root} chapters={course} completed={progress.completed} />
      <div className="home-saving">
        <p>Your drafts and progress stay in this browser. To move them to another, use a file.</p>
        <ProgressButtons />
      </div>
    </main>
  );
}
