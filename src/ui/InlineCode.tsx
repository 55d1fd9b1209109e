import type { ReactNode } from 'react';

/** Plain text in which backticks mark code. Nothing in it is read as HTML. */
export function InlineCode({ text }: { text: string }): ReactNode {
  const pieces = text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
  return <>{pieces}</>;
}
