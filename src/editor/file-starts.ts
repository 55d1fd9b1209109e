import { splitFiles } from '../snippet/files.ts';
import type { EditorDocument } from './engine.ts';

/** The offset of each `// @filename:` line. */
export function fileStarts({
  language,
  text,
}: Pick<EditorDocument, 'language' | 'text'>): number[] {
  if (language !== 'typescript') return [];
  return splitFiles(text).flatMap(({ name, start }) => (name === undefined ? [] : start));
}
