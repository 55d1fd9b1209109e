import type { CodeSpan } from '../../translation/shared/code-spans.ts';

export const SEARCH_FILE = 'search.json';

/** One lesson, as plain text. */
export interface SearchDocument {
  id: string;
  title: string;
  summary: string;
  phrases: string;
  prose: string;
  /** The inline code in `prose`. */
  proseCode?: CodeSpan[];
  code: string;
}
