import type { CodeSpan } from '../../translation/shared/code-spans.ts';

export const SEARCH_FILE = 'search.json';

/** One lesson, one article, or one row of the table of constructs, as plain text. */
export interface SearchDocument {
  id: string;
  title: string;
  summary: string;
  phrases: string;
  prose: string;
  /** The inline code in `prose`. */
  proseCode?: CodeSpan[];
  code: string;
  /** Only a row has these. Its `id` is its anchor in the phrasebook, and its `title` its TypeScript. */
  names?: string[];
}
