import type { Article } from '../../lessons/shared/article.ts';
import type { Chapter, Lesson, Starter } from '../../lessons/shared/lesson.ts';
import type { PhrasebookSection } from '../../lessons/shared/phrasebook.ts';

/** What one address shows. It is embedded in the page's HTML, and served beside it as JSON. */
export type Page =
  | { kind: 'home'; starter: Starter; lookupHtml: string; course: Chapter[] }
  | { kind: 'play'; starter: Starter; python: Lesson['python'] }
  | { kind: 'embed' }
  | { kind: 'reference'; sections: PhrasebookSection[] }
  | { kind: 'reference'; article: Article }
  | { kind: 'lesson'; lesson: Lesson };

export interface PageData {
  page: Page;
  /** Without summaries, which only the home page shows. */
  chapters: Chapter[];
}

export const PAGE_DATA_FILE = 'page.json';

export const lessonPath = (id: string): string => `lessons/${id}/`;

/** The page's address from the site's root, with no leading slash. */
export function pathOf(page: Page): string {
  if (page.kind === 'home') return '';
  if ('article' in page) return `${page.article.id}/`;
  return page.kind === 'lesson' ? lessonPath(page.lesson.id) : `${page.kind}/`;
}

/** The relative way from a page to the site's root. */
export function rootFrom(page: Page): string {
  return '../'.repeat(pathOf(page).split('/').length - 1) || './';
}

export function describePage(page: Page): { title: string; description: string } {
  switch (page.kind) {
    case 'home':
      return {
        title: 'Dunderland: Python’s dynamic-object tricks, in TypeScript',
        description:
          'Short lessons with live code, for programmers who know __getattr__ and want to know Proxy.',
      };
    case 'play':
      return {
        title: 'Playground · Dunderland',
        description:
          'A TypeScript playground that runs as you type and prints the truth about proxies and getters.',
      };
    case 'embed':
      return { title: 'Snippet · Dunderland', description: 'A live TypeScript snippet.' };
    case 'reference':
      if ('article' in page)
        return { title: `${page.article.title} · Dunderland`, description: page.article.summary };
      return {
        title: 'Python to TypeScript phrasebook · Dunderland',
        description: 'From setattr to __slots__: what each Python idiom becomes in TypeScript.',
      };
    case 'lesson':
      return { title: `${page.lesson.title} · Dunderland`, description: page.lesson.summary };
  }
}
