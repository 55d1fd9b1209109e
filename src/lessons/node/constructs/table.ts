import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { faultIn, suggest, throwIfAny } from '../build/errors.ts';
import { readText } from '../build/files.ts';
import { listLessons } from '../build/folders.ts';
import { parseYaml } from '../build/front-matter.ts';
import { strict, text } from '../build/schema.ts';

const tableSchema = z.array(
  strict({
    id: text.regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 'may hold only a-z, digits and hyphens.'),
    typescript: text,
    python: text,
    explanation: text,
    lesson: text,
    hard: z.boolean().default(false),
    covers: z.array(text).min(1, 'must name at least one construct.').optional(),
  }),
);

export type Row = z.infer<typeof tableSchema>[number] & {
  covers: string[];
  line?: number;
  /** Its lesson's place in the course. */
  place: number;
};

export interface Table {
  path: string;
  lessonIds: string[];
  /** In the course's order. */
  rows: Row[];
  /** By the scanner's names. */
  rowFor: Map<string, Row>;
}

let latest: { key: string; table: Table } | undefined;

/** A course without the file has no table, and its lessons may use anything. */
export function readTable(lessonsDir: string): Table | undefined {
  const path = join(lessonsDir, 'constructs.yaml');
  if (!existsSync(path)) return undefined;
  const source = readText(path, 'the table of constructs');
  const lessonIds = listLessons(lessonsDir).map(({ id }) => id);
  // Every lesson asks for the table, and parsing it is slow.
  const key = JSON.stringify([path, source, lessonIds]);
  if (latest?.key !== key) latest = { key, table: parseTable(path, source, lessonIds) };
  return latest.table;
}

function parseTable(path: string, source: string, lessonIds: string[]): Table {
  const lines = source.split('\n');
  const rows = parseYaml(path, source, tableSchema).map((row): Row => {
    const idKey = new RegExp(`\\bid: ['"]?${row.id}(?![\\w-])`);
    const line = lines.findIndex((each) => idKey.test(each)) + 1 || undefined;
    return { ...row, covers: row.covers ?? [row.id], line, place: lessonIds.indexOf(row.lesson) };
  });

  const faults: Error[] = [];
  const rowFor = new Map<string, Row>();
  for (const row of rows) {
    const blame = (problem: string): number => faults.push(faultIn(path, problem, row.line));
    if (rows.find(({ id }) => id === row.id) !== row) {
      blame(`Two rows have the id "${row.id}". Merge them, or rename one.`);
    }
    if (row.place < 0) {
      blame(`"${row.id}" names no lesson: "${row.lesson}". ${suggest(row.lesson, lessonIds)}`);
    }
    for (const name of row.covers) {
      const first = rowFor.get(name);
      if (!first) rowFor.set(name, row);
      else blame(`"${first.id}" and "${row.id}" both cover "${name}". Keep it in the earlier one.`);
    }
  }
  throwIfAny(faults);
  return { path, lessonIds, rows: rows.sort((one, other) => one.place - other.place), rowFor };
}
