import { join } from 'node:path';
import { faultIn, throwIfAny } from '../build/errors.ts';
import type { LessonFolder } from '../build/folders.ts';
import { readSource } from '../build/sources.ts';
import { readTable, type Table } from './table.ts';
import { readUses, type LessonUse } from './uses.ts';

export interface Review {
  lessonId: string;
  table: Table;
  uses: LessonUse[];
  /** They fail the build. */
  faults: Error[];
  /** The same problems, in a lesson without steps. */
  warnings: Error[];
}

/** Holds a lesson's code to the course's table, if there is one. */
export async function reviewConstructs(folder: LessonFolder): Promise<Review | undefined> {
  const table = readTable(join(folder.path, '../..'));
  if (!table) return undefined;
  const uses = await readUses(folder);
  const problems = [...untaught(folder, table, uses), ...unshown(folder, table, uses)];
  // The build makes sure that a lesson has this mark exactly when its checks have steps.
  const hasSteps = /^\s*\/\/ Step \d+:/m.test(readSource(folder.path, 'starter.ts').text);
  return {
    lessonId: folder.id,
    table,
    uses,
    faults: hasSteps ? problems : [],
    warnings: hasSteps ? [] : problems,
  };
}

/** Throws every lesson's faults, or else names the lessons that have warnings. */
export function enforce(reviews: Review[]): void {
  throwIfAny(reviews.flatMap(({ faults }) => faults));
  const warned = reviews.flatMap(({ lessonId, warnings }) => (warnings.length > 0 ? lessonId : []));
  if (warned.length === 0) return;
  console.warn(
    `These lessons disagree with constructs.yaml: ${warned.join(', ')}. For the details, run: npm run lessons -- <id> --constructs`,
  );
}

function untaught({ id, path }: LessonFolder, table: Table, uses: LessonUse[]): Error[] {
  const place = table.lessonIds.indexOf(id);
  const firstInFile = (use: LessonUse): boolean =>
    uses.find(({ name, file }) => name === use.name && file === use.file) === use;
  return uses.filter(firstInFile).flatMap(({ name, file, line }) => {
    const row = table.rowFor.get(name);
    if (row && row.place <= place) return [];
    const problem = row
      ? `"${name}" (${row.typescript}) is not taught until the lesson "${row.lesson}". Do without it, or teach it here and move the row "${row.id}" of constructs.yaml to "${id}".`
      : `No lesson teaches "${name}". Do without it, or teach it here and add a row that covers it to constructs.yaml, with "lesson: ${id}".`;
    return [faultIn(join(path, file), problem, line)];
  });
}

function unshown({ id }: LessonFolder, table: Table, uses: LessonUse[]): Error[] {
  const shown = new Set(uses.filter((use) => use.shown).map(({ name }) => table.rowFor.get(name)));
  return table.rows
    .filter((row) => row.lesson === id && !shown.has(row))
    .map((row) => {
      const problem = `The row "${row.id}" says that "${id}" teaches ${row.covers.join(', ')}, but its page never shows that. Show it with ::code or in the prediction, move the row to the lesson that does, or remove it.`;
      return faultIn(table.path, problem, row.line);
    });
}
