import type { ReactNode } from 'react';
import { evidentCode, type CodeSpan } from './shared/code-spans.ts';

interface ProseProps {
  text: string;
  /** In order, and apart from each other. They may reach outside the text. */
  code?: readonly CodeSpan[];
  /** Where `text` starts in the text that `code` describes. */
  from?: number;
}

/** Plain text whose pieces of code look like the rest, but are kept from a translator. */
export function Prose({ text, code = evidentCode(text), from = 0 }: ProseProps): ReactNode {
  const pieces: ReactNode[] = [];
  let done = 0;
  for (const span of code) {
    const start = Math.max(span[0] - from, 0);
    const end = Math.min(span[1] - from, text.length);
    if (start >= end) continue;
    pieces.push(
      text.slice(done, start),
      <span key={start} translate="no">
        {text.slice(start, end)}
      </span>,
    );
    done = end;
  }
  // A translator moves words between the pieces, so a new text replaces them all.
  return <span key={text}>{[...pieces, text.slice(done)]}</span>;
}
