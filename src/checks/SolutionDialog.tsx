import type { ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { lineDiff } from './line-diff.ts';
import './checks.css';

interface SolutionDialogProps {
  yours: string;
  solution: string;
  /** Whether the lesson has an optional step. */
  goesFurther: boolean;
  onUse(): void;
  onClose(): void;
}

const TAGS = { added: 'ins', removed: 'del', none: 'span' } as const;

export function SolutionDialog({
  yours,
  solution,
  goesFurther,
  onUse,
  onClose,
}: SolutionDialogProps): ReactNode {
  const lines = lineDiff(yours, solution);
  return (
    <Dialog title="One solution" onClose={onClose}>
      <p className="dialog-note">
        {lines.every(({ change }) => change === 'none')
          ? 'Your code is the same as this.'
          : 'Lines marked − are only in your code, and lines marked + only in the solution.'}
        {goesFurther && ' The solution also includes Going further, which is optional.'}
      </p>
      <pre
        className="checks-diff"
        role="group"
        aria-label="Differences"
        tabIndex={0}
        data-autofocus
      >
        <code>
          {lines.map(({ text, change }, index) => {
            const Tag = TAGS[change];
            return <Tag key={index}>{text}</Tag>;
          })}
        </code>
      </pre>
      <div className="dialog-actions">
        <button className="button button-primary" onClick={onUse}>
          Use solution
        </button>
        <span className="dialog-note">You can undo it.</span>
      </div>
    </Dialog>
  );
}
