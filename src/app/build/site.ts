import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { loadCourse } from '../../lessons/build/course.ts';
import { buildStarter } from '../../lessons/build/starter.ts';
import type { Chapter, Starter } from '../../lessons/lesson.ts';
import { PAGE_DATA_FILE, pathOf, type Page } from '../page.ts';

export interface Site {
  chapters: Chapter[];
  pages: Page[];
}

export async function loadSite(root: string): Promise<Site> {
  const snippet = async (name: string): Promise<Starter> => {
    const text = await readFile(join(root, 'src/app/snippets', name), 'utf8');
    return buildStarter(text.replaceAll('\r\n', '\n'));
  };
  const { chapters, lessons } = await loadCourse(join(root, 'lessons'));
  const pages: Page[] = [
    { kind: 'home', starter: await snippet('home.ts') },
    { kind: 'play', starter: await snippet('play.ts') },
    ...lessons.map((lesson): Page => ({ kind: 'lesson', lesson })),
  ];
  return { chapters, pages };
}

/** The site's JSON files, by path. */
export function dataFiles(site: Site): Map<string, string> {
  return new Map(site.pages.map((page) => [pathOf(page) + PAGE_DATA_FILE, JSON.stringify(page)]));
}
