import { constructAnchor, type IndexedConstruct } from './constructs.ts';
import type { Chapter, Lesson, Phrase } from './lesson.ts';

export interface PhrasebookRow extends Phrase {
  lessonId: string;
  lessonTitle: string;
  /** Only a row of the table of constructs has these. */
  anchor?: string;
  names?: string[];
}

export interface PhrasebookSection {
  id: string;
  title: string;
  /** Python's idioms, from the lessons' front matter. */
  rows: PhrasebookRow[];
  constructs: PhrasebookRow[];
}

/** The phrases and constructs by chapter, for a page one level below the site's root. */
export function buildPhrasebook(
  chapters: Chapter[],
  lessons: Pick<Lesson, 'id' | 'title' | 'chapterId' | 'phrases'>[],
  constructs: IndexedConstruct[],
): PhrasebookSection[] {
  return chapters.map(({ id, title }) => {
    const section: PhrasebookSection = { id, title, rows: [], constructs: [] };
    for (const lesson of lessons.filter(({ chapterId }) => chapterId === id)) {
      const toRow = (
        { python, typescript }: Omit<Phrase, 'noteHtml'>,
        html: string,
      ): PhrasebookRow => ({
        python,
        typescript,
        noteHtml: html.replaceAll('href="../', 'href="../lessons/'),
        lessonId: lesson.id,
        lessonTitle: lesson.title,
      });
      const taught = constructs.filter(({ lessonId }) => lessonId === lesson.id);
      for (const phrase of lesson.phrases) {
        if (!taught.some((row) => repeats(phrase, row))) {
          section.rows.push(toRow(phrase, phrase.noteHtml));
        }
      }
      for (const row of taught) {
        const anchor = constructAnchor(row.id);
        section.constructs.push({ ...toRow(row, row.explanationHtml), anchor, names: row.names });
      }
    }
    return section;
  });
}

/** Whether both sides of a phrase are already in a row of the table. */
function repeats(phrase: Phrase, row: IndexedConstruct): boolean {
  return row.python.includes(phrase.python) && row.typescript.includes(phrase.typescript);
}
