import type { ReactNode } from 'react';
import { BuiltHtml } from '../../ui/BuiltHtml.tsx';
import { splitCourse } from '../progress.ts';
import type { Chapter, Lesson, LessonSummary } from '../shared/lesson.ts';
import { BuildsOn, Introduces } from './ConstructLists.tsx';
import { PredictionCard } from './PredictionCard.tsx';
import '../../trace/view/diagram.css';
import './lesson.css';
import './lookup.css';
import './prediction.css';

interface LessonArticleProps {
  lesson: Lesson;
  chapters: Chapter[];
  /** The exercise, which follows the task. */
  children: ReactNode;
}

function Neighbour({ rel, lesson }: { rel: 'prev' | 'next'; lesson?: LessonSummary }): ReactNode {
  if (!lesson) return null;
  return (
    <a rel={rel} href={`../${lesson.id}/`}>
      <span className="lesson-direction">{rel === 'prev' ? 'Previous' : 'Next'}</span>{' '}
      {lesson.title}
    </a>
  );
}

export function LessonArticle({ lesson, chapters, children }: LessonArticleProps): ReactNode {
  const course = chapters.flatMap(({ lessons }) => lessons);
  const place = course.findIndex(({ id }) => id === lesson.id);
  const { primer, questions } = splitCourse(chapters);
  const part = place < primer.length ? primer : questions;
  return (
    <article className="lesson">
      <div className="lesson-top">
        <p className="eyebrow">
          {chapters.find(({ id }) => id === lesson.chapterId)?.title} ·{' '}
          {part.findIndex(({ id }) => id === lesson.id) + 1} of {part.length}
        </p>
        <a href={`#${lesson.headings.at(-1)?.id}`}>Skip to the task</a>
      </div>
      <h1 tabIndex={-1}>{lesson.title}</h1>
      <blockquote
        className="lesson-question"
        dangerouslySetInnerHTML={{ __html: lesson.questionHtml }}
      />
      <BuildsOn course={course} key={lesson.id} rows={lesson.constructs?.buildsOn ?? []} />
      <BuiltHtml html={lesson.beforeHtml} />
      <PredictionCard prediction={lesson.prediction} />
      <BuiltHtml html={lesson.afterHtml} />
      {children}
      {lesson.wildHtml && <BuiltHtml html={lesson.wildHtml} />}
      <Introduces rows={lesson.constructs?.introduces ?? []} />
      <nav className="lesson-neighbours" aria-label="Previous and next">
        <Neighbour rel="prev" lesson={course[place - 1]} />
        <Neighbour rel="next" lesson={course[place + 1]} />
      </nav>
    </article>
  );
}
