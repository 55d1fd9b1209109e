import type { Position } from '../snippet/position.ts';

/** The offset of `position`, or of the nearest place that exists. */
export function offsetAt(text: string, { line, column }: Position): number {
  const lines = text.split('\n');
  const target = lines[line - 1];
  if (target === undefined) return text.length;
  const before = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return before + Math.min(column - 1, target.length);
}
