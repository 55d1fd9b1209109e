import { useEffect, type ReactNode } from 'react';
import { useStore } from '../state/use-store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { focusContent, keepFocus } from '../ui/focus.ts';
import { ArticlePage } from './pages/ArticlePage.tsx';
import { EmbedPage } from './pages/EmbedPage.tsx';
import { HomePage } from './pages/HomePage.tsx';
import { ReferencePage } from './pages/ReferencePage.tsx';
import { WorkPage } from './pages/WorkPage.tsx';
import type { Services } from './services.ts';
import { Header } from './shell/Header.tsx';
import { start } from './start.ts';
import { ServicesContext } from './use-services.ts';
import { NoticeList } from './workbench/NoticeList.tsx';

export function App({ services }: { services: Services }): ReactNode {
  const page = useStore(services.router.page);
  useEffect(() => start(services), [services]);
  useEffect(keepFocus, []);
  useEffect(() => {
    // The other pages do this themselves, along with their scrolling.
    if (page.kind === 'play' && services.router.hasMoved) focusContent({ preventScroll: true });
  }, [page.kind, services]);
  return (
    <ServicesContext value={services}>
      <Boundary what={page.kind === 'embed' ? 'This page' : 'The header'} resetKey={page}>
        {page.kind === 'embed' ? <EmbedPage /> : <Header page={page} />}
      </Boundary>
      <Boundary what="A message">
        <NoticeList siteWide />
      </Boundary>
      <Boundary what="This page" resetKey={page}>
        {page.kind === 'home' && <HomePage lookupHtml={page.lookupHtml} course={page.course} />}
        {'sections' in page && <ReferencePage sections={page.sections} />}
        {'article' in page && <ArticlePage key={page.article.id} article={page.article} />}
        {(page.kind === 'lesson' || page.kind === 'play') && (
          <WorkPage lesson={page.kind === 'lesson' ? page.lesson : undefined} />
        )}
      </Boundary>
    </ServicesContext>
  );
}
