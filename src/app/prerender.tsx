import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { findMark } from '../checks/shared/steps.ts';
import { openingScript } from '../editor/opening.ts';
import type { Chapter } from '../lessons/shared/lesson.ts';
import { App } from './App.tsx';
import { embedData } from './embedded-data.ts';
import { NotFound } from './not-found/NotFound.tsx';
import { rootFrom, type PageData } from './shared/page.ts';
import type { Prerenderer } from './shared/prerenderer.ts';
import { createServices } from './services.ts';
import { Head } from './shell/Head.tsx';

/** Scrolls the starter to its first step before the first paint. */
function openAtFirstStep({ page }: PageData): string {
  const mark = page.kind === 'lesson' && page.lesson.task && findMark(page.lesson.starter.text, 1);
  return mark ? `<script>${openingScript(mark)}</script>` : '';
}

function renderPage(template: string, data: PageData, siteUrl: string | undefined): string {
  const { app, script } = embedData(data, renderToString(<App services={createServices(data)} />));
  const parts: Record<string, string> = {
    head: renderToStaticMarkup(<Head page={data.page} siteUrl={siteUrl} />),
    app,
    data: openAtFirstStep(data) + script,
  };
  return template
    .replaceAll('"./assets/', `"${rootFrom(data.page)}assets/`)
    .replace(/<!--(head|app|data)-->/g, (_, name: string) => parts[name] ?? '');
}

function renderNotFound(chapters: Chapter[], css: string): string {
  return `<!doctype html>${renderToStaticMarkup(<NotFound chapters={chapters} css={css} />)}`;
}

export default { renderPage, renderNotFound } satisfies Prerenderer;
