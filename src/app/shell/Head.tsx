import type { ReactNode } from 'react';
import { describePage, pathOf, rootFrom, type Page } from '../shared/page.ts';
import { LOGO_URL } from './logo.ts';
import { THEME_SCRIPT } from './theme.ts';

const PREVIEW_FILE = 'preview.png';
const PREVIEW_ALT = 'Dunderland: Python’s __getattr__ beside a Proxy in TypeScript';

/** Rendered only at build time. `siteUrl` is the address of the site's root, if it is known. */
export function Head({ page, siteUrl }: { page: Page; siteUrl?: string }): ReactNode {
  const { title, description } = describePage(page);
  const url = siteUrl && siteUrl + pathOf(page);
  const image = (siteUrl ?? rootFrom(page)) + PREVIEW_FILE;
  return (
    <>
      <title>{title}</title>
      <meta name="description" content={description} />
      {url && <link rel="canonical" href={url} />}
      {url && <meta property="og:url" content={url} />}
      <meta property="og:type" content={page.kind === 'lesson' ? 'article' : 'website'} />
      <meta property="og:site_name" content="Dunderland" />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={description} />
      <meta property="og:image" content={image} />
      <meta property="og:image:width" content="1200" />
      <meta property="og:image:height" content="630" />
      <meta property="og:image:alt" content={PREVIEW_ALT} />
      <meta name="twitter:card" content="summary_large_image" />
      <meta name="twitter:title" content={title} />
      <meta name="twitter:description" content={description} />
      <meta name="twitter:image" content={image} />
      <meta name="twitter:image:alt" content={PREVIEW_ALT} />
      <link rel="icon" href={LOGO_URL} />
      <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
    </>
  );
}
