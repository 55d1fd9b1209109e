import { encodeFragment } from '../../share/link.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import type { TriedExample } from './example.ts';

/** The fragment of a link that opens an example on its language's tab. */
export function exampleFragment({ language, text }: TriedExample, lessonId?: string): string {
  const code = language === 'python' ? { text: '', python: { text, shown: true } } : { text };
  return encodeFragment({ ...code, options: DEFAULT_OPTIONS, lessonId });
}
