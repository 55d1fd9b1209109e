import { Eye, Lightbulb } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CheckList } from '../../checks/CheckList.tsx';
import { SolutionDialog } from '../../checks/SolutionDialog.tsx';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { useServices } from '../use-services.ts';

export function Exercise({
  lesson,
  onShowCode,
}: {
  lesson: Lesson;
  onShowCode(): void;
}): ReactNode {
  const { session, profile } = useServices();
  const checks = useStore(session.grader.checks);
  const { completed } = useStore(profile.progress);
  const [hintsShown, setHintsShown] = useState(0);
  const [comparing, setComparing] = useState(false);

  const applySolution = (): void => {
    setComparing(false);
    session.language.set('typescript');
    session.code.replace(
      { ...session.document.get().origin, text: lesson.solution },
      'Your code was replaced by the solution.',
    );
    onShowCode();
  };

  return (
    <section id="exercise" aria-label="Exercise" tabIndex={-1}>
      {lesson.task && (
        <ol>
          {lesson.task.stepsHtml.map((html, index) => (
            <li key={index} dangerouslySetInnerHTML={{ __html: html }} />
          ))}
        </ol>
      )}
      <div
        dangerouslySetInnerHTML={{
          __html: (lesson.task?.closingHtml ?? '') + (lesson.task?.furtherHtml ?? ''),
        }}
      />
      <CheckList checks={checks} />
      {completed.has(lesson.id) && (
        <p className="checks-complete">You have completed this lesson.</p>
      )}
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
        <button
          className="button button-outline"
          onClick={() => {
            session.examples.leave();
            setComparing(true);
          }}
        >
          <Eye />
          Show solution
        </button>
      </div>
      {comparing && (
        <Boundary what="The solution" onClose={() => setComparing(false)}>
          <SolutionDialog
            yours={session.code.snippet.get().text}
            solution={lesson.solution}
            onUse={applySolution}
            onClose={() => setComparing(false)}
          />
        </Boundary>
      )}
    </section>
  );
}
