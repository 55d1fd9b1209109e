import type { ReactNode } from 'react';
import { constructAnchor, type LessonConstructs } from '../shared/constructs.ts';
import type { LessonSummary } from '../shared/lesson.ts';
import './constructs.css';

interface BuildsOnProps {
  rows: LessonConstructs['buildsOn'];
  course: LessonSummary[];
}

/** Lessons are named by title, since a line of unfamiliar code would put a newcomer off. */
export function BuildsOn({ rows, course }: BuildsOnProps): ReactNode {
  if (rows.length === 0) return null;
  const lessons = course.filter(({ id }) => rows.some(({ lessonId }) => lessonId === id));
  return (
    <nav className="constructs" aria-label="Builds on">
      <p className="construct-links">
        Builds on:
        {lessons.map(({ id, title }) => (
          <a key={id} href={`../${id}/`}>
            {title}
          </a>
        ))}
      </p>
      <details>
        <summary>Read a short reminder</summary>
        <dl>
          {rows.map(({ id, typescript, python, explanationHtml }) => (
            <div key={id}>
              <dt>
                <code>{typescript}</code> Python: <span translate="no">{python}</span>
              </dt>
              <dd>
                <p dangerouslySetInnerHTML={{ __html: explanationHtml }} />
              </dd>
            </div>
          ))}
        </dl>
      </details>
    </nav>
  );
}

export function Introduces({ rows }: { rows: LessonConstructs['introduces'] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <nav className="constructs constructs-new" aria-label="New in this lesson">
      <p className="construct-links">
        New in this lesson:
        {rows.map(({ id, typescript }) => (
          <a key={id} href={`../../reference/#${constructAnchor(id)}`}>
            <code>{typescript}</code>
          </a>
        ))}
      </p>
    </nav>
  );
}
