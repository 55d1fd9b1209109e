import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { excerptsFileOf } from '../../checks/shared/excerpts.ts';
import { buildExampleFiles } from '../../examples/node/build.ts';
import { EXAMPLES_FILE } from '../../examples/shared/example-files.ts';
import { isArticleId } from '../../lessons/shared/article.ts';
import { loadCourse } from '../../lessons/node/build/course.ts';
import { highlight } from '../../lessons/node/build/highlight.ts';
import { runPython } from '../../lessons/node/build/run/python.ts';
import { buildStarter } from '../../lessons/node/build/starter.ts';
import type { Chapter, Lesson, Starter } from '../../lessons/shared/lesson.ts';
import { buildPhrasebook } from '../../lessons/shared/phrasebook.ts';
import { articleDocument, constructDocument, searchDocument } from '../../search/node/build.ts';
import { SEARCH_FILE } from '../../search/shared/document.ts';
import { lessonPath, PAGE_DATA_FILE, pathOf, type Page } from '../shared/page.ts';
import { drawHomeLookup } from './home-lookup.ts';

export interface Site {
  chapters: Chapter[];
  pages: Page[];
  /** The site's JSON files, by path. */
  data: Map<string, string>;
}

async function recordPython(text: string): Promise<Lesson['python']> {
  const { output, raised, version } = await runPython(text);
  if (raised) throw new Error(`The playground's Python starter fails:\n${output}`);
  return { text, html: await highlight(text, 'python'), output, version };
}

function withoutSummaries({ id, title, optional, lessons }: Chapter): Chapter {
  return { id, title, optional, lessons: lessons.map(({ id, title }) => ({ id, title })) };
}

export async function loadSite(root: string): Promise<Site> {
  const snippetsDir = join(root, 'src/app/snippets');
  const read = async (name: string): Promise<string> =>
    (await readFile(join(snippetsDir, name), 'utf8')).replaceAll('\r\n', '\n');
  const snippet = async (name: string): Promise<Starter> => buildStarter(await read(name));
  const { chapters, lessons, articles, constructs, examples } = await loadCourse(
    join(root, 'lessons'),
  );
  const pages: Page[] = [
    {
      kind: 'home',
      starter: await snippet('home.ts'),
      lookupHtml: await drawHomeLookup(snippetsDir),
      course: chapters,
    },
    {
      kind: 'play',
      starter: await snippet('play.ts'),
      python: await recordPython(await read('play.py')),
    },
    { kind: 'embed' },
    { kind: 'reference', sections: buildPhrasebook(chapters, lessons, constructs) },
    ...articles.map((article): Page => ({ kind: 'reference', article })),
    ...lessons.map((lesson): Page => ({
      kind: 'lesson',
      // The phrasebook and the excerpts' own file carry what is left out.
      lesson: { ...lesson, phrases: [], checks: { ...lesson.checks, excerpts: undefined } },
    })),
  ];
  const data = new Map(pages.map((page) => [pathOf(page) + PAGE_DATA_FILE, JSON.stringify(page)]));
  const documents = [
    ...lessons.map(searchDocument),
    ...articles.map(articleDocument),
    ...constructs.map(constructDocument),
  ];
  data.set(SEARCH_FILE, JSON.stringify(documents));
  for (const [id, sources] of examples) {
    const folder = isArticleId(id) ? `${id}/` : lessonPath(id);
    data.set(folder + EXAMPLES_FILE, JSON.stringify(await buildExampleFiles(sources)));
  }
  for (const lesson of lessons) {
    const file = lessonPath(lesson.id) + excerptsFileOf(lesson.checks);
    data.set(file, JSON.stringify(lesson.checks.excerpts));
  }
  return { chapters: chapters.map(withoutSummaries), pages, data };
}
