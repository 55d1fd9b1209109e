import { CircleCheck, CircleDashed, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { InlineCode } from '../ui/InlineCode.tsx';
import type { CheckView } from './check-run.ts';
import './checks.css';

const ICONS = { pass: CircleCheck, fail: CircleX, pending: CircleDashed };
const LABELS = { pass: 'Passes', fail: 'Fails', pending: 'Not checked yet' };

export function CheckList({ checks }: { checks: readonly CheckView[] }): ReactNode {
  return (
    <ul className="checks" aria-label="Checks">
      {checks.map(({ name, pending, outcome }, index) => {
        const shown = outcome?.result ?? 'pending';
        const result = pending ? 'pending' : shown;
        const Icon = ICONS[shown];
        return (
          <li key={index} data-result={result}>
            <Icon className={`checks-${shown}`} role="img" aria-label={LABELS[result]} />
            <div>
              <InlineCode text={name} />
              {outcome?.result === 'fail' && (
                <p>
                  <InlineCode text={outcome.message} />
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
