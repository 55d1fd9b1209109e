import { memo, useState, type ReactNode } from 'react';
import { AdviceText } from '../advice/AdviceText.tsx';
import { MendButton } from '../advice/MendButton.tsx';
import type { Advice, Source } from '../advice/shared/types.ts';
import { useAdvice } from '../advice/use-advice.ts';
import { EntryText, type Jump } from './EntryText.tsx';
import type { OutputEntry } from './shared/types.ts';
import { ValueTree } from './ValueTree.tsx';

const MAX_INDENT = 12;

interface EntryProps {
  entry: OutputEntry;
  onJump: Jump;
}

function EntryRow({ entry, onJump, advice }: EntryProps & { advice?: Advice }): ReactNode {
  const [open, setOpen] = useState(false);
  const ours = entry.level === 'system';
  const indent = Math.min(entry.depth, MAX_INDENT);
  return (
    <div
      className={`output-row output-row-${entry.level}`}
      style={indent > 0 ? { marginLeft: `${indent * 2}ch` } : undefined}
    >
      {entry.snapshot && (
        <button
          className="output-branch output-expand"
          aria-label="Expand value"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
      )}
      <div
        // Our own messages are prose. React cannot update translated text, so it is replaced.
        key={ours ? entry.text : undefined}
        translate={ours ? 'yes' : undefined}
        className="output-text"
        data-level={entry.level}
        data-style={entry.style}
      >
        <EntryText text={entry.text} onJump={onJump} />
        {advice && <AdviceText advice={advice} />}
      </div>
      {advice?.mend && <MendButton mend={advice.mend} text={entry.source?.text} />}
      {open && entry.snapshot && <ValueTree snapshot={entry.snapshot} />}
    </div>
  );
}

function AdvisedRow({ source, ...props }: EntryProps & { source: Source }): ReactNode {
  return <EntryRow {...props} advice={useAdvice(props.entry.text, source)} />;
}

export const Entry = memo(function Entry(props: EntryProps): ReactNode {
  const { source } = props.entry;
  return source ? <AdvisedRow {...props} source={source} /> : <EntryRow {...props} />;
});
