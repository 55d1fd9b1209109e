import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Position } from '../snippet/position.ts';
import { Prose } from '../translation/Prose.tsx';
import type { Problem } from './shared/types.ts';
import './problems.css';

const MAX_LISTED = 100;

interface ProblemListProps {
  problems: Problem[];
  onJump(position: Position): void;
}

/** Syntax errors are left to the output, which is where a run that cannot start says why. */
export function ProblemList({ problems, onJump }: ProblemListProps): ReactNode {
  if (problems.length === 0 || problems.some(({ kind }) => kind === 'syntax')) return null;
  return (
    <ul className="problems" aria-label="Type errors">
      {problems.slice(0, MAX_LISTED).map(({ message, range: { start } }, index) => (
        <li key={index}>
          <button onClick={() => onJump(start)}>
            <TriangleAlert />
            <span className="problems-place">
              {start.line}:{start.column}
            </span>{' '}
            <Prose text={message} />
          </button>
        </li>
      ))}
      {problems.length > MAX_LISTED && <li>… and {problems.length - MAX_LISTED} more</li>}
    </ul>
  );
}
