import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { AdviceText } from '../advice/AdviceText.tsx';
import { MendButton } from '../advice/MendButton.tsx';
import type { Position } from '../snippet/position.ts';
import { Prose } from '../translation/Prose.tsx';
import { MAX_LISTED_PROBLEMS, type Problem } from './shared/types.ts';
import './problems.css';

interface ProblemListProps {
  problems: Problem[];
  /** The text that they were found in. */
  text?: string;
  onJump(position: Position): void;
}

/** Syntax errors are left to the output, which is where a run that cannot start says why. */
export function ProblemList({ problems, text, onJump }: ProblemListProps): ReactNode {
  if (problems.length === 0 || problems.some(({ kind }) => kind === 'syntax')) return null;
  // The same advice is given once. The editor's hover has it at every place.
  const isFirst = (said: string, index: number): boolean =>
    problems.findIndex(({ advice }) => advice?.text === said) === index;
  return (
    <ul className="problems" aria-label="Type errors">
      {problems
        .slice(0, MAX_LISTED_PROBLEMS)
        .map(({ message, advice, range: { start } }, index) => (
          <li key={index}>
            <button className="problems-jump" onClick={() => onJump(start)}>
              <TriangleAlert />
              <span className="problems-place">
                {start.line}:{start.column}
              </span>{' '}
              <Prose text={message} />
            </button>
            {advice && isFirst(advice.text, index) && (
              <div className="problems-advice">
                <AdviceText advice={advice} />
                {advice.mend && <MendButton mend={advice.mend} text={text} />}
              </div>
            )}
          </li>
        ))}
      {problems.length > MAX_LISTED_PROBLEMS && (
        <li>… and {problems.length - MAX_LISTED_PROBLEMS} more</li>
      )}
    </ul>
  );
}
