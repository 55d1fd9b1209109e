import type { ReactNode } from 'react';
import { scoreOf } from '../../checks/check-run.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

/** How the run and the checks went, for someone who is looking at another pane. */
export function RunMark({ id }: { id: string }): ReactNode {
  const { session } = useServices();
  const typescript = useStore(session.runner.view);
  const python = useStore(session.python.run.view);
  const checks = useStore(session.grader.checks);
  const typed = useStore(session.language) === 'typescript';
  const { example } = useStore(session.document);
  const state = (typed ? typescript : python)?.state;
  if (!state) return null;
  const { passed, total, complete } = scoreOf(checks);
  const scored = typed && !example && total > 0;
  return (
    <span className="work-mark" aria-hidden="true">
      <span className="work-mark-run" data-run={state} />
      {scored && (
        <span data-complete={complete || undefined}>
          {passed}/{total}
        </span>
      )}
      <span id={id} hidden>
        Run: {state}.{scored && ` ${passed} of ${total} checks pass.`}
      </span>
    </span>
  );
}
