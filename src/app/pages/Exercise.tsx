import { Eye, Lightbulb } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { CheckList } from '../../checks/CheckList.tsx';
import { excerptsFileOf } from '../../checks/shared/excerpts.ts';
import { SolutionDialog } from '../../checks/SolutionDialog.tsx';
import type { Lesson } from '../../lessons/shared/lesson.ts';
import { useStore } from '../../state/use-store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { BuiltHtml } from '../../ui/BuiltHtml.tsx';
import { useServices } from '../use-services.ts';
import { StepState, TaskSteps } from './TaskSteps.tsx';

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
  const { task } = lesson;
  const excerptsUrl = useMemo(() => excerptsFileOf(lesson.checks), [lesson]);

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
    <>
      {task && <TaskSteps stepsHtml={task.stepsHtml} checks={checks} />}
      {task && <BuiltHtml html={task.closingHtml} />}
      <section id="exercise" aria-label="Exercise" tabIndex={-1}>
        <CheckList checks={checks} excerptsUrl={excerptsUrl} />
        <div aria-live="polite">
          {hintsShown > 0 && (
            <ol className="lesson-hints" aria-label="Hints">
              {lesson.hintsHtml.slice(0, hintsShown).map((html, index) => (
                <li key={index}>
                  <BuiltHtml html={html} />
                </li>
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
        {completed.has(lesson.id) && (
          <p className="checks-complete">You have completed this lesson.</p>
        )}
        {comparing && (
          <Boundary what="The solution" onClose={() => setComparing(false)}>
            <SolutionDialog
              yours={session.code.snippet.get().text}
              solution={lesson.solution}
              goesFurther={task?.furtherHtml !== undefined}
              onUse={applySolution}
              onClose={() => setComparing(false)}
            />
          </Boundary>
        )}
      </section>
      {task?.furtherHtml && (
        <div className="task-further">
          <BuiltHtml html={task.furtherHtml} />
          <StepState step="further" checks={checks} />
          <CheckList checks={checks} further excerptsUrl={excerptsUrl} />
        </div>
      )}
    </>
  );
}
