import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Prose } from '../../translation/Prose.tsx';
import { splitCourse } from '../progress.ts';
import type { Chapter } from '../shared/lesson.ts';
import './course-map.css';

interface CourseMapProps {
  root: string;
  chapters: Chapter[];
  completed: ReadonlySet<string>;
  currentId?: string;
  /** For a menu: no headings and no chapter numbers. */
  compact?: boolean;
}

export function CourseMap(props: CourseMapProps): ReactNode {
  const { root, chapters, completed, currentId, compact } = props;
  const ids = splitCourse(chapters).questions.map(({ id }) => id);
  const firstNumber = chapters[0]?.optional ? 0 : 1;
  const Title = compact ? 'p' : 'h3';
  return (
    <div className={compact ? 'course-compact' : 'course-full'}>
      {chapters.map((chapter, index) => (
        <div key={chapter.id} className="course-chapter">
          <div>
            {!compact && (
              <p className="eyebrow">
                Chapter {index + firstNumber}
                {chapter.optional && ' · optional'}
              </p>
            )}
            <Title className="course-title">{chapter.title}</Title>
            {chapter.summary && (
              <p className="course-summary">
                <Prose text={chapter.summary} />
              </p>
            )}
          </div>
          <ol>
            {chapter.lessons.map(({ id, title, summary }, place) => (
              <li key={id}>
                <a
                  className="course-lesson"
                  href={`${root}lessons/${id}/`}
                  aria-current={id === currentId ? 'page' : undefined}
                >
                  <span className="course-number" data-done={completed.has(id) || undefined}>
                    {completed.has(id) ? (
                      <Check role="img" aria-label="Completed" />
                    ) : chapter.optional ? (
                      `0.${place + 1}`
                    ) : (
                      ids.indexOf(id) + 1
                    )}
                  </span>
                  <span>
                    {title}
                    {summary && (
                      <span className="course-summary">
                        <Prose text={summary} />
                      </span>
                    )}
                  </span>
                </a>
              </li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
