import { versionToOpen } from '../../storage/drafts.ts';
import {
  createSnippet,
  deleteSnippet,
  eraseSnippet,
  keepListed,
  restoreSnippet,
  type SnippetTexts,
} from '../../storage/snippet-changes.ts';
import { snippetToOpen, type ListedSnippet } from '../../storage/snippets.ts';
import { rememberSnippet } from '../router.ts';
import type { Services } from '../services.ts';
import { documentForSnippet } from '../session/document.ts';

export function openSnippet({ router, storage, snippets }: Services, key: string): void {
  if (snippets.open?.key === key) return;
  if (snippets.open) keepListed(storage, snippets.open.key);
  router.navigate(router.urlOf('play/'), key);
}

/** Leaves no entry in the history for the snippet that makes way. */
function openInstead({ router }: Services, key: string): void {
  rememberSnippet(key);
  router.redirect(router.urlOf('play/'));
}

/** The texts that the snippet has in this tab, or would have if it were opened. */
export function currentTexts(services: Services, key: string): SnippetTexts {
  const { session, storage, tab, router } = services;
  const open = session.document.get();
  if (key === open.key) {
    const python = session.python.code.snippet.get().text;
    return { code: session.code.snippet.get(), python };
  }
  const { origin, python } = documentForSnippet(router.page.get(), key);
  return {
    code: versionToOpen({ storage, tab, document: key }) ?? origin,
    python: versionToOpen({ storage, tab, document: `python/${key}` })?.text ?? python,
  };
}

export function startNew(services: Services): void {
  openSnippet(services, createSnippet(services.storage, 'Untitled'));
}

export function duplicate(services: Services, { key, label }: ListedSnippet): string {
  const name = `${label.replace(/ copy( \(\d+\))?$/, '')} copy`;
  const copy = createSnippet(services.storage, name, currentTexts(services, key));
  services.snippets.refresh();
  return copy;
}

export function keepLink(services: Services): void {
  const { session, storage, chapters } = services;
  const { key, shared, lesson } = session.document.get();
  const { code, python } = currentTexts(services, key);
  const source =
    lesson ?? chapters.flatMap(({ lessons }) => lessons).find(({ id }) => id === shared?.lessonId);
  // A lesson's own Python is no part of the link.
  const ownPython = shared?.python || session.python.code.edited ? python : undefined;
  const name = source?.title ?? 'Kept link';
  openSnippet(services, createSnippet(storage, name, { code, python: ownPython }));
}

/** Returns what undoes it. */
export function remove(services: Services, key: string): () => void {
  const { storage, snippets } = services;
  const wasOpen = snippets.open?.key === key;
  deleteSnippet(storage, key);
  snippets.refresh();
  if (wasOpen) openInstead(services, snippetToOpen(storage));
  return () => {
    restore(services, key);
    if (wasOpen) openInstead(services, key);
  };
}

export function erase(services: Services, key: string): void {
  const { storage, snippets } = services;
  const wasOpen = snippets.open?.key === key;
  eraseSnippet(storage, key);
  snippets.refresh();
  if (!wasOpen) return;
  const next = snippetToOpen(storage);
  // The first snippet starts afresh under the same key, which the router takes for no move.
  if (next === key) services.session.open(documentForSnippet(services.router.page.get(), key));
  else openInstead(services, next);
}

export function restore({ storage, snippets }: Services, key: string): void {
  restoreSnippet(storage, key);
  snippets.refresh();
}

export function restoreOpen(services: Services): void {
  restore(services, services.session.document.get().key);
}
