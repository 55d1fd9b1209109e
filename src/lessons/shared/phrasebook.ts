import type { Chapter, Lesson, Phrase } from './lesson.ts';

export interface PhrasebookSection {
  id: string;
  title: string;
  rows: (Phrase & { lessonId: string; lessonTitle: string })[];
}

/** The lessons' phrases by chapter, for a page one level below the site's root. */
export function buildPhrasebook(chapters: Chapter[], lessons: Lesson[]): PhrasebookSection[] {
  return chapters.map(({ id, title }) => ({
    id,
    title,
    rows: lessons
      .filter((lesson) => lesson.chapterId === id)
      .flatMap((lesson) =>
        lesson.phrases.map((phrase) => ({
          ...phrase,
          noteHtml: phrase.noteHtml.replaceAll('href="../', 'href="../lessons/'),
          lessonId: lesson.id,
          lessonTitle: lesson.title,
        })),
      ),
  }));
}
