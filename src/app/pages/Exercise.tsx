import { Lightbulb } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CheckList } from '../../checks/CheckList.tsx';
import type { Lesson } from '../../lessons/lesson.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

export function Exercise({ lesson }: { lesson: Lesson }): ReactNode {
  const { session } = useServices();
  const checks = useStore(session.grader.checks);
  const [hintsShown, setHintsShown] = useState(0);
  return (
    <section id="exercise" aria-label="Exercise" tabIndex={-1}>
      <CheckList checks={checks} />
      <div aria-live="polite">
        {hintsShown > 0 && (
          <ol className="lesson-hints" aria-label="Hints">
            {lesson.hintsHtml.slice(0, hintsShown).map((html, index) => (
              <li key={index} dangerouslySetInnerHTML={{ __html: html }} />
            ))}
          </ol>
        )}
      </div>
      <div className="lesson-actions">
        <button
          className="button button-outline"
          aria-disabled={hintsShown >= lesson.hintsHtml.length}
          onClick={() => setHintsShown(Math.min(hintsShown + 1, lesson.hintsHtml.length))}
        >
          <Lightbulb />
          Hint
        </button>
      </div>
    </section>
  );
}
