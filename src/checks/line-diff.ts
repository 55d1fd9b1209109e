import { diffArrays } from 'diff';

export interface DiffLine {
  text: string;
  change: 'added' | 'removed' | 'none';
}

const linesOf = (text: string): string[] => text.trimEnd().split('\n');

/** The lines that turn `from` into `to`. Texts too unlike to compare quickly are swapped whole. */
export function lineDiff(from: string, to: string): DiffLine[] {
  const [before, after] = [linesOf(from), linesOf(to)];
  const parts = diffArrays(before, after, { maxEditLength: 1000 }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  return parts.flatMap(({ value, added, removed }) =>
    value.map((text): DiffLine => ({
      text,
      change: added ? 'added' : removed ? 'removed' : 'none',
    })),
  );
}
