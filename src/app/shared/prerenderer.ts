import type { Chapter } from '../../lessons/shared/lesson.ts';
import type { PageData } from './page.ts';

/** What the build asks of `prerender.tsx`, which is page code and so is loaded through Vite. */
export interface Prerenderer {
  /** Fills the built `index.html`, whose asset addresses are relative to the site's root. */
  renderPage(template: string, data: PageData, siteUrl: string | undefined): string;
  renderNotFound(chapters: Chapter[], css: string): string;
}
