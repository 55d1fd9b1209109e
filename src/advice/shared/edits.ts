import type { Edit } from './types.ts';

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, at) => text.slice(edits[at - 1]?.end, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end);
}
