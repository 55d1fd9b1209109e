import { CircleCheck, ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';
import { scoreOf } from '../../checks/check-run.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

/** The score, beside the output, for when the list of checks is scrolled out of sight. */
export function CheckSummary({ onShow }: { onShow(): void }): ReactNode {
  const { session } = useServices();
  const checks = useStore(session.grader.checks);
  const { example } = useStore(session.document);
  if (checks.length === 0 || example) return null;
  const { passed, total, complete } = scoreOf(checks);
  const show = (): void => {
    onShow();
    requestAnimationFrame(() => {
      const exercise = document.getElementById('exercise');
      exercise?.scrollIntoView({ block: 'nearest' });
      exercise?.focus({ preventScroll: true });
    });
  };
  return (
    <button className="button bench-score" data-complete={complete || undefined} onClick={show}>
      {complete ? <CircleCheck /> : <ListChecks />}
      {passed}/{total} <span className="bench-label">passing</span>
    </button>
  );
}
