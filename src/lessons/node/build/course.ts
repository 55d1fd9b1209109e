import { basename, join } from 'node:path';
import type { Article } from '../../shared/article.ts';
import type { IndexedConstruct } from '../../shared/constructs.ts';
import type { Chapter, Lesson } from '../../shared/lesson.ts';
import { lessonConstructs, renderTable } from '../constructs/publish.ts';
import { enforce, reviewConstructs, type Review } from '../constructs/review.ts';
import { readTable } from '../constructs/table.ts';
import { buildArticle, listArticles } from './articles.ts';
import { buildLesson } from './build-lesson.ts';
import { allOrFaults, faultIn } from './errors.ts';
import { readText } from './files.ts';
import type { Example } from './examples.ts';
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
  articles: Article[];
  constructs: IndexedConstruct[];
  /** The files that were run for each lesson and article, by its id. */
  examples: Map<string, Example[]>;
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
  const { lesson } = await buildLesson(folder);
  return withConstructs(lesson, await reviewConstructs(folder));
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
  const articles = await allOrFaults(
    listArticles(lessonsDir).map((id) => buildArticle(lessonsDir, id)),
  );
  const pages = [
    ...built.map((each) => ({ ...each, id: each.lesson.id })),
    ...articles.map((each) => ({ ...each, id: each.article.id })),
  ];
  const links = pages.flatMap((each) => each.links);
  const table = readTable(lessonsDir);
  const constructs = table ? await renderTable(table, links) : [];
  checkLinks(links, new Map(pages.map(({ id, anchors }) => [id, anchors])));
  const reviews = await Promise.all(folders.map(reviewConstructs));
  enforce(reviews.filter((review) => review !== undefined));
  const lessons = await Promise.all(
    built.map(({ lesson }, index) => withConstructs(lesson, reviews[index])),
  );
  const chapters = described.map((chapter) => ({
    ...chapter,
    lessons: lessons
      .filter((lesson) => lesson.chapterId === chapter.id)
      .map(({ id, title, summary }) => ({ id, title, summary })),
  }));
  const examples = new Map(pages.map((each) => [each.id, each.examples]));
  return {
    chapters,
    lessons,
    articles: articles.map(({ article }) => article),
    constructs,
    examples,
  };
}

async function withConstructs(lesson: Lesson, review?: Review): Promise<Lesson> {
  return review ? { ...lesson, constructs: await lessonConstructs(review) } : lesson;
}

function readChapter(folder: NumberedFolder): Omit<Chapter, 'lessons'> {
  const path = join(folder.path, 'chapter.yaml');
  const text = readText(path, 'a "title" and a "summary"');
  const optional = parseInt(basename(folder.path), 10) === 0 || undefined;
  return { id: folder.id, ...parseYaml(path, text, chapterSchema), optional };
}

function checkUnique(folders: NumberedFolder[]): void {
  const paths = new Map<string, string>();
  for (const { id, path } of folders) {
    const first = paths.get(id);
    if (first) throw faultIn(path, `The id "${id}" is taken by ${first}. Rename one folder.`);
    paths.set(id, path);
  }
}
