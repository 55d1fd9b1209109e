import { dirname } from 'node:path';
import type { Construct, IndexedConstruct, LessonConstructs } from '../../shared/constructs.ts';
import { allOrFaults } from '../build/errors.ts';
import { openExamples } from '../build/examples.ts';
import type { LessonLink } from '../build/links.ts';
import { renderInline } from '../build/markdown.ts';
import type { Review } from './review.ts';
import type { Row, Table } from './table.ts';

const MOST_LINKS = 5;

/** Every row as pages receive it. It adds the explanations' links to `links`. */
export function renderTable(table: Table, links: LessonLink[]): Promise<IndexedConstruct[]> {
  return allOrFaults(
    table.rows.map(async (row) => ({
      ...(await renderRow(row, table, links)),
      names: [...new Set([row.id.replaceAll('-', ' '), ...row.covers])],
    })),
  );
}

async function renderRow(
  { id, typescript, python, explanation, lesson }: Row,
  { path }: Table,
  links: LessonLink[] = [],
): Promise<Construct> {
  const page = { id: lesson, path, examples: openExamples(dirname(path), {}), links };
  const explanationHtml = await renderInline(explanation, page, `${id}.explanation`);
  return { id, typescript, python, explanationHtml, lessonId: lesson };
}

export async function lessonConstructs(review: Review): Promise<LessonConstructs> {
  const { lessonId: id, table } = review;
  return {
    buildsOn: await allOrFaults(buildsOn(review).map((row) => renderRow(row, table))),
    introduces: table.rows
      .filter(({ lesson }) => lesson === id)
      .map((row) => ({ id: row.id, typescript: row.typescript })),
  };
}

/** The hard rows of earlier lessons that matter most to this one, in the course's order. */
function buildsOn({ lessonId, table, uses }: Review): Row[] {
  const place = table.lessonIds.indexOf(lessonId);
  const usesOf = (row: Row): Review['uses'] => uses.filter(({ name }) => row.covers.includes(name));
  function weight(row: Row): number {
    const isIn = (file: string): number => Number(usesOf(row).some((use) => use.file === file));
    const isShown = Number(usesOf(row).some(({ shown }) => shown));
    // The later a row is taught, the less likely it is that a reader has met it elsewhere.
    return 2 * isIn('starter.ts') + 2 * isIn('solution.ts') + isShown + (4 * row.place) / place;
  }
  const used = table.rows.filter((row) => row.hard && row.place < place && usesOf(row).length > 0);
  const chosen = [...used].sort((one, other) => weight(other) - weight(one)).slice(0, MOST_LINKS);
  return used.filter((row) => chosen.includes(row));
}
