import { useCallback, useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { fetchJson } from '../loading/fetch-json.ts';
import { retryingImport } from '../loading/retrying-import.ts';
import { useLazy } from '../loading/use-lazy.ts';
import { Prose } from '../translation/Prose.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { LazyStatus } from '../ui/LazyStatus.tsx';
import { SEARCH_FILE, type SearchDocument } from './shared/document.ts';
import type { Search } from './search.ts';
import './search.css';

let loaded: Search | undefined;

async function loadSearch(root: string): Promise<Search> {
  if (loaded) return loaded;
  const [{ createSearch }, documents] = await Promise.all([
    retryingImport(() => import('./search.ts')),
    fetchJson<SearchDocument[]>(root + SEARCH_FILE),
  ]);
  return (loaded = createSearch(documents));
}

export function SearchDialog({ root, onClose }: { root: string; onClose(): void }): ReactNode {
  const search = useLazy(useCallback(() => loadSearch(root), [root]));
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const listId = useId();
  const hits = search.value?.(query) ?? [];
  const missed = Boolean(search.value && query.trim()) && hits.length === 0;
  const activeId = `${listId}-${active}`;

  useEffect(() => {
    document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (hits.length === 0 || !['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') document.getElementById(activeId)?.click();
    else setActive((active + (event.key === 'ArrowDown' ? 1 : hits.length - 1)) % hits.length);
  };

  return (
    <Dialog title="Search the lessons" onClose={onClose}>
      <input
        className="dialog-field"
        role="combobox"
        aria-label="Search"
        aria-controls={listId}
        aria-expanded={hits.length > 0}
        aria-activedescendant={hits.length > 0 ? activeId : undefined}
        placeholder="__getattr__, Proxy, late binding…"
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        data-autofocus
        value={query}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
      />
      <LazyStatus what="the search" lazy={search} />
      <div
        id={listId}
        className="search-hits"
        role="listbox"
        aria-label="Lessons"
        hidden={hits.length === 0}
      >
        {hits.map(({ id, path, title, python, excerpt: [before, match, after], code }, index) => (
          <a
            key={id}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            href={root + path}
            onClick={onClose}
          >
            {python === undefined ? (
              <strong>{title}</strong>
            ) : (
              <span className="search-row">
                <code>{title}</code> Python: <span translate="no">{python}</span>
              </span>
            )}{' '}
            <Prose text={before} code={code} from={-before.length} />
            {match && (
              <mark>
                <Prose text={match} code={code} />
              </mark>
            )}
            <Prose text={after} code={code} from={match.length} />
          </a>
        ))}
      </div>
      {/* Without the query, which would have it spoken again at each keystroke. */}
      <p className="visually-hidden" aria-live="polite">
        {missed && 'Nothing found.'}
      </p>
      <p className="dialog-note">
        {missed && `No lesson mentions “${query}”. `}
        Python and TypeScript names both work. The{' '}
        <a href={`${root}reference/`} onClick={onClose}>
          phrasebook
        </a>{' '}
        lists them side by side.
      </p>
    </Dialog>
  );
}
