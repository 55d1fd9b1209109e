export const SEARCH_FILE = 'search.json';

/** One lesson, as plain text. */
export interface SearchDocument {
  id: string;
  title: string;
  summary: string;
  phrases: string;
  prose: string;
  code: string;
}
