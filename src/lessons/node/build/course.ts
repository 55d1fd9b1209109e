import { join } from 'node:path';
import type { Chapter, Lesson } from '../../shared/lesson.ts';
import { reviewConstructs } from '../constructs/review.ts';
import { buildLesson } from './build-lesson.ts';
import { allOrFaults, faultIn, throwIfAny } from './errors.ts';
import { readText } from './files.ts';
import { listChapters, listLessons, type LessonFolder, type NumberedFolder } from './folders.ts';
import { parseYaml } from './front-matter.ts';
import { checkLinks } from './links.ts';
import { chapterSchema } from './schema.ts';

export { readAnswers } from './answers.ts';
export { listLessons, type LessonFolder } from './folders.ts';
export { readMistakes } from './mistakes.ts';

export interface Course {
  chapters: Chapter[];
  lessons: Lesson[];
}

export interface RunExample {
  file: string;
  text: string;
  output: string;
  /** The name of the uncaught error, which is then the last line of `output`. */
  raised?: string;
}

/** One lesson. Only `loadCourse` can tell whether its links resolve. */
export async function loadLesson(folder: LessonFolder): Promise<Lesson> {
  return (await buildLesson(folder)).lesson;
}

/** Every TypeScript file that was run to build the lesson, with what it printed in Node. */
export async function readExamples(folder: LessonFolder): Promise<RunExample[]> {
  const { examples } = await buildLesson(folder);
  return examples
    .filter((example) => example.language === 'typescript')
    .map(({ file, text, output, raised }) => ({ file, text, output, raised }));
}

export async function loadCourse(lessonsDir: string): Promise<Course> {
  const chapterFolders = listChapters(lessonsDir);
  const folders = listLessons(lessonsDir);
  checkUnique(chapterFolders);
  checkUnique(folders);
  const described = chapterFolders.map(readChapter);

  const built = await allOrFaults(folders.map(buildLesson));
  checkLinks(
    built.flatMap(({ links }) => links),
    new Map(built.map(({ lesson, anchors }) => [lesson.id, anchors])),
  );
  await checkConstructs(folders);
  const lessons = built.map(({ lesson }) => lesson);
  const chapters = described.map((chapter) => ({
    ...chapter,
    lessons: lessons
      .filter((lesson) => lesson.chapterId === chapter.id)
      .map(({ id, title, summary }) => ({ id, title, summary })),
  }));
  return { chapters, lessons };
}

async function checkConstructs(folders: LessonFolder[]): Promise<void> {
  const reviews = await Promise.all(folders.map(reviewConstructs));
  throwIfAny(reviews.flatMap((review) => review?.faults ?? []));
  const warned = folders.filter((_, index) => reviews[index]?.warnings.length).map(({ id }) => id);
  if (warned.length === 0) return;
  console.warn(
    `These lessons disagree with constructs.yaml: ${warned.join(', ')}. For the details, run: npm run lessons -- <id> --constructs`,
  );
}

function readChapter(folder: NumberedFolder): Omit<Chapter, 'lessons'> {
  const path = join(folder.path, 'chapter.yaml');
  const text = readText(path, 'a "title" and a "summary"');
  return { id: folder.id, ...parseYaml(path, text, chapterSchema) };
}

function checkUnique(folders: NumberedFolder[]): void {
  const paths = new Map<string, string>();
  for (const { id, path } of folders) {
    const first = paths.get(id);
    if (first) throw faultIn(path, `The id "${id}" is taken by ${first}. Rename one folder.`);
    paths.set(id, path);
  }
}
