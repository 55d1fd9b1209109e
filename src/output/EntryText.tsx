import type { ReactNode } from 'react';
import type { Position } from '../snippet/position.ts';
import { ansiSpans } from './shared/ansi.ts';

export type Jump = (position: Position) => void;

/** `main.ts:4:7` in a stack trace, or `"main.py", line 4` in a traceback. */
const PLACE = /main\.ts:(\d+)(?::(\d+))?|"main\.py", line (\d+)/g;

function withLinks(text: string, onJump: Jump): ReactNode {
  if (!text.includes('main.')) return text;
  const pieces: ReactNode[] = [];
  let from = 0;
  for (const match of text.matchAll(PLACE)) {
    const position = { line: Number(match[1] ?? match[3]), column: Number(match[2] ?? 1) };
    pieces.push(
      text.slice(from, match.index),
      <button key={match.index} className="output-place" onClick={() => onJump(position)}>
        {match[0]}
      </button>,
    );
    from = match.index + match[0].length;
  }
  return [...pieces, text.slice(from)];
}

export function EntryText({ text, onJump }: { text: string; onJump: Jump }): ReactNode {
  if (!text.includes('\x1b')) return withLinks(text, onJump);
  return ansiSpans(text).map((span, index) => (
    <span key={index} style={span.style}>
      {withLinks(span.text, onJump)}
    </span>
  ));
}
