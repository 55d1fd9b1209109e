import { join } from 'node:path';
import { REFERENCE, type Article } from '../../shared/article.ts';
import { anchorsIn } from './body.ts';
import { openExamples, type Example } from './examples.ts';
import { listFolders, readText } from './files.ts';
import { splitFrontMatter } from './front-matter.ts';
import { faultIn } from './errors.ts';
import type { LessonLink } from './links.ts';
import { convert, parseMarkdown, renderInline, toHtml, type Page } from './markdown.ts';
import { articleSchema } from './schema.ts';

interface BuiltArticle {
  article: Article;
  examples: Example[];
  links: LessonLink[];
  anchors: string[];
}

export function listArticles(lessonsDir: string): string[] {
  return listFolders(join(lessonsDir, REFERENCE)).map((name) => `${REFERENCE}/${name}`);
}

export async function buildArticle(lessonsDir: string, id: string): Promise<BuiltArticle> {
  const folder = join(lessonsDir, id);
  if (!/\/[a-z0-9]+(?:-[a-z0-9]+)*$/.test(id)) {
    throw faultIn(folder, 'Name this folder with a lower-case id, like "lookup".');
  }
  const path = join(folder, 'page.md');
  const text = readText(path, 'a "title", a "summary" and prose');
  const { front, body } = splitFrontMatter(path, text, articleSchema);
  const page: Page = { id, path, examples: openExamples(folder, {}), links: [] };
  const html = await convert(parseMarkdown(body), body, page);
  const article = {
    id,
    title: front.title.replaceAll('`', ''),
    summary: front.summary,
    titleHtml: await renderInline(front.title, page, 'title'),
    html: toHtml(html.children),
  };
  const examples = await page.examples.runAll();
  return { article, examples, links: page.links, anchors: anchorsIn(html) };
}
