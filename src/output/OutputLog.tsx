import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import { adviser } from '../advice/use-advice.ts';
import { useStore } from '../state/use-store.ts';
import { useLasting } from '../ui/use-lasting.ts';
import { Entry } from './Entry.tsx';
import type { Jump } from './EntryText.tsx';
import type { OutputEntry } from './shared/types.ts';
import './output.css';

/** Entries are grouped so that React and the browser can skip a whole group at a time. */
const CHUNK_SIZE = 100;
const LONG_OUTPUT = 1000;
/** A quick rerun neither flashes nor restyles every entry. */
const DIM_DELAY_MS = 250;

interface ChunkProps {
  entries: readonly OutputEntry[];
  onJump: Jump;
}

const Chunk = memo(
  ({ entries, onJump }: ChunkProps): ReactNode => (
    <div className="output-chunk">
      {entries.map((entry, index) => (
        <Entry key={index} entry={entry} onJump={onJump} />
      ))}
    </div>
  ),
  (before, after) =>
    before.onJump === after.onJump &&
    before.entries.length === after.entries.length &&
    before.entries.every((entry, index) => entry === after.entries[index]),
);

interface OutputLogProps extends ChunkProps {
  label: string;
  stale?: boolean;
  notRunReasons?: readonly OutputEntry[];
  /** Shown when there are no entries. */
  emptyText?: string;
}

export function OutputLog(props: OutputLogProps): ReactNode {
  const { label, entries, stale, notRunReasons = [], emptyText, onJump } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const dimmed = useLasting(Boolean(stale), DIM_DELAY_MS);
  const following = useRef(true);
  const [firstReason] = notRunReasons;
  // The first advice arrives after its error, and makes the log longer.
  const advise = useStore(adviser);

  useLayoutEffect(() => {
    // Waiting for the frame avoids forcing a layout of the whole page on every keystroke.
    const frame = requestAnimationFrame(() => {
      const element = scroller.current;
      if (element && following.current) element.scrollTop = element.scrollHeight;
    });
    return () => cancelAnimationFrame(frame);
  }, [entries, firstReason, advise]);

  const chunks: ReactNode[] = [];
  for (let from = 0; from < entries.length; from += CHUNK_SIZE) {
    chunks.push(
      <Chunk key={from} entries={entries.slice(from, from + CHUNK_SIZE)} onJump={onJump} />,
    );
  }

  return (
    <>
      {/* Outside the log, which holds only entries and is not translated. */}
      {emptyText && entries.length + notRunReasons.length === 0 && (
        <p className="output-empty">{emptyText}</p>
      )}
      <div
        ref={scroller}
        className="output-log"
        role="log"
        translate="no"
        aria-label={label}
        // The log changes on every keystroke; results are announced elsewhere, after a pause.
        aria-live="off"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          following.current = scrollHeight - scrollTop - clientHeight < 40;
        }}
      >
        <div
          className="output-entries"
          data-stale={stale || undefined}
          data-dimmed={dimmed || undefined}
          data-long={entries.length > LONG_OUTPUT || undefined}
        >
          {chunks}
        </div>
        {notRunReasons.map((entry, index) => (
          <Entry key={index} entry={entry} onJump={onJump} />
        ))}
      </div>
    </>
  );
}
