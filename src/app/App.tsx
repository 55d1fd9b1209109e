import { useEffect, type ReactNode } from 'react';
import { useStore } from '../state/use-store.ts';
import { HomePage } from './pages/HomePage.tsx';
import { ReferencePage } from './pages/ReferencePage.tsx';
import { WorkPage } from './pages/WorkPage.tsx';
import type { Services } from './services.ts';
import { Header } from './shell/Header.tsx';
import { ServicesContext } from './use-services.ts';

export function App({ services }: { services: Services }): ReactNode {
  const page = useStore(services.router.page);
  useEffect(() => services.start(), [services]);
  return (
    <ServicesContext value={services}>
      <Header page={page} />
      {page.kind === 'home' && <HomePage />}
      {page.kind === 'reference' && <ReferencePage sections={page.sections} />}
      {(page.kind === 'lesson' || page.kind === 'play') && (
        <WorkPage lesson={page.kind === 'lesson' ? page.lesson : undefined} />
      )}
    </ServicesContext>
  );
}
