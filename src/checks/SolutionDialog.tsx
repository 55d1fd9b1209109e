import type { ReactNode } from 'react';
import { retryingImport } from '../loading/retrying-import.ts';
import { useLazy } from '../loading/use-lazy.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { LazyStatus } from '../ui/LazyStatus.tsx';
import { useLasting } from '../ui/use-lasting.ts';
import type { DiffLine } from './line-diff.ts';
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

/** A quicker download than this is awaited, so that the dialog opens whole. */
const PATIENCE_MS = 400;

const loadDiff = (): Promise<typeof import('./line-diff.ts')> =>
  retryingImport(() => import('./line-diff.ts'));

function Differences({
  lines,
  goesFurther,
}: {
  lines: DiffLine[];
  goesFurther: boolean;
}): ReactNode {
  return (
    <>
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
    </>
  );
}

export function SolutionDialog({
  yours,
  solution,
  goesFurther,
  onUse,
  onClose,
}: SolutionDialogProps): ReactNode {
  const diff = useLazy(loadDiff);
  const slow = useLasting(true, PATIENCE_MS);
  if (!diff.value && !diff.failed && !slow) return null;
  return (
    <Dialog title="One solution" onClose={onClose}>
      <LazyStatus what="the comparison" lazy={diff} />
      {diff.value && (
        <Differences lines={diff.value.lineDiff(yours, solution)} goesFurther={goesFurther} />
      )}
      <div className="dialog-actions">
        <button className="button button-primary" onClick={onUse}>
          Use solution
        </button>
        <span className="dialog-note">You can undo it.</span>
      </div>
    </Dialog>
  );
}
