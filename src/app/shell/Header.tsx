import { Languages, List, SquareTerminal, SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { CourseMap } from '../../lessons/view/CourseMap.tsx';
import { useStore } from '../../state/use-store.ts';
import { rootFrom, type Page } from '../shared/page.ts';
import { useServices } from '../use-services.ts';
import { LOGO_URL } from './logo.ts';
import { SearchButton } from './SearchButton.tsx';
import { SkipLinks } from './SkipLinks.tsx';
import { otherTheme } from './theme.ts';
import './shell.css';

export function Header({ page }: { page: Page }): ReactNode {
  const { chapters, profile } = useServices();
  const root = rootFrom(page);
  return (
    <header className="header">
      <SkipLinks editor={page.kind !== 'reference'} />
      <a className="header-brand" translate="no" href={root}>
        <img src={LOGO_URL} alt="" width={24} height={24} />
        Dunderland
      </a>
      <nav className="header-links" aria-label="Site">
        <button className="button" popoverTarget="contents">
          <List />
          <span className="header-label">Contents</span>
        </button>
        <nav
          id="contents"
          className="header-contents"
          popover="auto"
          aria-label="Contents"
          onClick={({ target, currentTarget }) => {
            if ((target as Element).closest('a')) currentTarget.hidePopover();
          }}
        >
          <CourseMap
            compact
            root={root}
            chapters={chapters}
            completed={useStore(profile.progress).completed}
            currentId={page.kind === 'lesson' ? page.lesson.id : undefined}
          />
        </nav>
        <a
          className="button"
          href={`${root}play/`}
          aria-current={page.kind === 'play' ? 'page' : undefined}
        >
          <SquareTerminal />
          <span className="header-label">Playground</span>
        </a>
        <a
          className="button"
          href={`${root}reference/`}
          aria-current={'sections' in page ? 'page' : undefined}
        >
          <Languages />
          <span className="header-label">Phrasebook</span>
        </a>
      </nav>
      <SearchButton />
      <button
        className="button"
        aria-label="Switch theme"
        title="Switch theme"
        onClick={() => profile.prefer('theme', otherTheme(profile.preferences.get().theme))}
      >
        <SunMoon />
      </button>
    </header>
  );
}
