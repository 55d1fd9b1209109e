// React never runs on this page, so its text needs no wrapping against translators.
/** @jsxImportSource react */
import type { ReactNode } from 'react';
import type { Chapter } from '../../lessons/shared/lesson.ts';
import { CourseMap } from '../../lessons/view/CourseMap.tsx';
import { LOGO_URL } from '../shell/logo.ts';
import { THEME_SCRIPT } from '../shell/theme.ts';
import script from './main.ts?script';

/** A host shows this page at any depth, so it can load nothing by a relative address. */
export function NotFound({ chapters, css }: { chapters: Chapter[]; css: string }): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Page not found · Dunderland</title>
        <meta name="description" content="There is no page at this address." />
        <meta name="robots" content="noindex" />
        <link rel="icon" href={LOGO_URL} />
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
        <style dangerouslySetInnerHTML={{ __html: css.replace(/@font-face\s*\{.*?\}/gs, '') }} />
      </head>
      <body>
        <header className="header">
          <a className="header-brand" translate="no" href="/">
            <img src={LOGO_URL} alt="" width={24} height={24} />
            Dunderland
          </a>
        </header>
        <main className="reference">
          <p className="eyebrow">404</p>
          <h1>There is no page at this address</h1>
          <p id="suggestion" hidden>
            Did you mean <a href="/">the course</a>?
          </p>
          <p>
            Try the <a href="/play/">playground</a>, the <a href="/reference/">phrasebook</a>, or
            one of the lessons.
          </p>
          <CourseMap compact root="/" chapters={chapters} completed={new Set()} />
        </main>
        <script dangerouslySetInnerHTML={{ __html: script }} />
      </body>
    </html>
  );
}
