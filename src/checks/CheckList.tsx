import { Circle, CircleCheck, CircleDashed, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { InlineCode } from '../ui/InlineCode.tsx';
import type { CheckView } from './check-run.ts';
import { CheckLines } from './CheckLines.tsx';
import './checks.css';
import { isRequired, nameOfStep } from './shared/steps.ts';

const ICONS = { pass: CircleCheck, fail: CircleX, pending: CircleDashed, open: Circle };
const LABELS = { pass: 'Passes', fail: 'Fails', pending: 'Not checked yet', open: 'Not done yet' };

interface CheckListProps {
  /** All of the lesson's checks. */
  checks: readonly CheckView[];
  /** Lists the optional ones, where a failure is only something left to do. */
  further?: boolean;
  excerptsUrl: string;
}

export function CheckList({ checks, further = false, excerptsUrl }: CheckListProps): ReactNode {
  const listed = checks
    .filter((check) => isRequired(check) !== further)
    .sort((a, b) => Number(a.step) - Number(b.step) || 0);
  return (
    <ul
      className={further ? 'checks checks-further' : 'checks'}
      aria-label={further ? nameOfStep('further') : 'Checks'}
    >
      {listed.map(({ name, step, pending, outcome }, index) => {
        const last = outcome?.result ?? 'pending';
        const shown = further && last === 'fail' ? 'open' : last;
        const Icon = ICONS[shown];
        return (
          <li key={index} data-result={pending ? 'pending' : last}>
            <Icon
              className={`checks-${shown}`}
              role="img"
              aria-label={LABELS[pending ? 'pending' : shown]}
            />
            <div>
              {typeof step === 'number' && (
                <span className="checks-step">{`${nameOfStep(step)} `}</span>
              )}
              <InlineCode text={name} />
              {outcome?.result === 'fail' && (
                <>
                  <p>
                    <InlineCode text={outcome.message} />
                  </p>
                  {outcome.place && <CheckLines url={excerptsUrl} place={outcome.place} />}
                </>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
