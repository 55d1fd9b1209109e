import { memo, useState, type ReactNode } from 'react';
import { EntryText, type Jump } from './EntryText.tsx';
import type { OutputEntry } from './shared/types.ts';
import { ValueTree } from './ValueTree.tsx';

const MAX_INDENT = 12;

function EntryRow({ entry, onJump }: { entry: OutputEntry; onJump: Jump }): ReactNode {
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
      </div>
      {open && entry.snapshot && <ValueTree snapshot={entry.snapshot} />}
    </div>
  );
}

export const Entry = memo(EntryRow);
