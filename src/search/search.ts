import MiniSearch from 'minisearch';
import { evidentCode, type CodeSpan } from '../translation/shared/code-spans.ts';
import type { SearchDocument } from './shared/document.ts';

export interface SearchHit {
  id: string;
  title: string;
  /** Text before the match, the match, and text after it. */
  excerpt: [string, string, string];
  /** The code around the match, counted from the match's start. */
  code: CodeSpan[];
}

export type Search = (query: string) => SearchHit[];

const MAX_HITS = 12;
const CONTEXT = 70;

/** Underscores are part of a word here: `__getattr__` and `getattr` are different things. */
const words = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** A word is also found by its parts: `slots` finds `__slots__`, `primitive` finds `toPrimitive`. */
function spellings(word: string): string[] {
  const parts = word.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  return [...new Set([word, ...parts].map((spelling) => spelling.toLowerCase()))];
}

export function createSearch(documents: SearchDocument[]): Search {
  const index = new MiniSearch<SearchDocument>({
    fields: ['id', 'title', 'summary', 'phrases', 'prose', 'code'],
    tokenize: words,
    processTerm: spellings,
    searchOptions: {
      boost: { id: 3, title: 4, phrases: 4, summary: 2, code: 0.6 },
      processTerm: (word) => word.toLowerCase(),
      prefix: (_, position, all) => position === all.length - 1,
    },
  });
  index.addAll(documents);

  return (query) => {
    let found = index.search(query, { combineWith: 'AND' });
    // Only a query with no exact answer is read loosely, for typing slips and spare words.
    if (found.length === 0) found = index.search(query, { fuzzy: 0.2 });
    return found.slice(0, MAX_HITS).flatMap(({ id, terms }) => {
      const document = documents.find((candidate) => candidate.id === id);
      return document ? [{ id, title: document.title, ...excerpt(document, terms) }] : [];
    });
  };
}

/** Code is never quoted, since it includes the solution. */
function excerpt(
  { prose, proseCode = [], summary }: SearchDocument,
  terms: string[],
): Pick<SearchHit, 'excerpt' | 'code'> {
  for (const term of terms.toSorted((one, other) => other.length - one.length)) {
    const match = new RegExp(term, 'iu').exec(prose);
    if (!match) continue;
    const end = match.index + match[0].length;
    const before = prose.slice(Math.max(0, match.index - CONTEXT), match.index);
    const after = prose.slice(end, end + CONTEXT);
    return {
      excerpt: [
        match.index > CONTEXT ? before.replace(/^\S*/, '…') : before,
        match[0],
        end + CONTEXT < prose.length ? after.replace(/\S*$/, '…') : after,
      ],
      code: proseCode.map(([from, to]) => [from - match.index, to - match.index]),
    };
  }
  return {
    excerpt: [summary, '', ''],
    code: evidentCode(summary).map(([from, to]) => [from - summary.length, to - summary.length]),
  };
}
