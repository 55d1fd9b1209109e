import { Search } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { SearchDialog } from '../../search/SearchDialog.tsx';
import { Boundary } from '../../ui/Boundary.tsx';
import { useShortcut } from '../../ui/use-shortcut.ts';
import { useRoot } from '../use-services.ts';

export function SearchButton(): ReactNode {
  const root = useRoot();
  const [open, setOpen] = useState(false);
  const [keys, setKeys] = useState('Ctrl K');
  useShortcut('k', () => setOpen(true));
  useEffect(() => {
    if (/Mac|iPhone|iPad/.test(navigator.userAgent)) setKeys('⌘ K');
  }, []);
  return (
    <>
      <button
        className="button header-search"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
      >
        <Search />
        <span className="header-label">Search</span>
        <kbd aria-hidden="true" data-keys={keys} />
      </button>
      {open && (
        <Boundary what="The search" onClose={() => setOpen(false)}>
          <SearchDialog root={root} onClose={() => setOpen(false)} />
        </Boundary>
      )}
    </>
  );
}
