import MiniSearch, { type SearchOptions } from 'minisearch';
import { isArticleId } from '../lessons/shared/article.ts';
import { evidentCode, type CodeSpan } from '../translation/shared/code-spans.ts';
import type { SearchDocument } from './shared/document.ts';

export interface SearchHit {
  id: string;
  /** From the site's root. */
  path: string;
  title: string;
  /** Only a row of the phrasebook has this. Its title is code. */
  python?: string;
  /** Text before the match, the match, and text after it. */
  excerpt: [string, string, string];
  /** The code around the match, counted from the match's start. */
  code: CodeSpan[];
}

export type Search = (query: string) => SearchHit[];

const MAX_LESSONS = 12;
const MAX_ROWS = 4;
const CONTEXT = 70;

/** Underscores are part of a word here: `__getattr__` and `getattr` are different things. */
const words = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** A word is also found by its parts: `slots` finds `__slots__`, `primitive` finds `toPrimitive`. */
function spellings(word: string): string[] {
  const parts = word.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);
  return [...new Set([word, ...parts].map((spelling) => spelling.toLowerCase()))];
}

/** The documents that match a query's words, best first, each with the terms that matched. */
function createIndex(
  documents: SearchDocument[],
  boost: Record<string, number>,
): (query: string, options: SearchOptions) => { document: SearchDocument; terms: string[] }[] {
  const index = new MiniSearch<SearchDocument>({
    fields: Object.keys(boost),
    tokenize: words,
    processTerm: spellings,
    searchOptions: {
      boost,
      processTerm: (word) => word.toLowerCase(),
      prefix: (_, position, all) => position === all.length - 1,
    },
  });
  index.addAll(documents);
  return (query, options) =>
    index.search(query, options).flatMap(({ id, terms }) => {
      const document = documents.find((candidate) => candidate.id === id);
      return document ? [{ document, terms }] : [];
    });
}

/** The rows that a query names outright. An operator has no words, so only this finds it. */
function namedRows(rows: SearchDocument[], query: string): SearchDocument[] {
  if (query === '') return [];
  const named = rows.filter(({ title, names = [] }) => [title, ...names].includes(query));
  if (words(query).length > 0) return named;
  const operators = (code: string): string[] => code.match(/[^\w\s,;(){}[\]'"]+/g) ?? [];
  return [
    ...named,
    ...rows.filter(({ title }) => operators(title).includes(query)),
    ...rows.filter(({ title }) => title.includes(query)),
  ];
}

export function createSearch(documents: SearchDocument[]): Search {
  const rows = documents.filter(({ names }) => names);
  const findRows = createIndex(rows, { names: 4, title: 3, phrases: 3, prose: 0.3 });
  const findLessons = createIndex(
    documents.filter(({ names }) => !names),
    { id: 3, title: 4, summary: 2, phrases: 4, prose: 1, code: 0.6 },
  );

  function search(query: string, options: SearchOptions): SearchHit[] {
    const named = namedRows(rows, query.trim());
    const rowHits = [...new Set([...named, ...findRows(query, options).map((hit) => hit.document)])]
      .slice(0, MAX_ROWS)
      .map(rowHit);
    const lessonHits = findLessons(query, options)
      .slice(0, MAX_LESSONS)
      .map(({ document, terms }) => ({
        id: document.id,
        path: `${isArticleId(document.id) ? '' : 'lessons/'}${document.id}/`,
        title: document.title,
        ...excerpt(document, terms),
      }));
    // A row that is named outright leads. The others follow the best lesson, where they are seen.
    const leading = rowHits.splice(0, new Set(named).size);
    return [...leading, ...lessonHits.slice(0, 1), ...rowHits, ...lessonHits.slice(1)];
  }

  return (query) => {
    const hits = search(query, { combineWith: 'AND' });
    // Only a query with no exact answer is read loosely, for typing slips and spare words.
    return hits.length > 0 ? hits : search(query, { fuzzy: 0.2 });
  };
}

function rowHit({ id, title, phrases, prose, proseCode = [] }: SearchDocument): SearchHit {
  const path = `reference/#${id}`;
  return { id, path, title, python: phrases, excerpt: ['', '', prose], code: proseCode };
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
