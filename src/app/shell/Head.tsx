import type { ReactNode } from 'react';
import { describePage, type Page } from '../page.ts';
import { LOGO_URL } from './logo.ts';
import { THEME_SCRIPT } from './theme.ts';

export function Head({ page }: { page: Page }): ReactNode {
  const { title, description } = describePage(page);
  return (
    <>
      <title>{title}</title>
      <meta name="description" content={description} />
      <link rel="icon" href={LOGO_URL} />
      <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
    </>
  );
}
