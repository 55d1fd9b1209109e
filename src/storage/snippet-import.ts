import { fingerprint } from '../text/fingerprint.ts';
import { hasVersion } from './drafts.ts';
import { readRecord, writeRecord, type DraftRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';
import { restoreSnippet } from './snippet-changes.ts';
import { FIRST_SNIPPET, storedSnippetKeys } from './snippets.ts';

type FiledDraft = DraftRecord & { document: string };

interface FiledSnippet {
  document: string;
  name: string;
  deleted?: boolean;
}

/**
 * Lists a file's snippets, and returns its drafts as they are to be stored. A snippet that differs
 * from the one here in both name and text gets a key of its own, so that neither name is lost.
 */
export function importSnippets(
  storage: SafeStorage,
  snippets: FiledSnippet[],
  drafts: FiledDraft[],
): FiledDraft[] {
  const here = new Set(storedSnippetKeys(storage));
  const moved = new Map<FiledDraft, FiledDraft>();
  for (const { document, name, deleted } of snippets) {
    const texts = drafts.filter((draft) => draft.document.replace(/^python\//, '') === document);
    const apart =
      here.has(document) &&
      name !== '' &&
      name !== readRecord(storage, 'name', document) &&
      texts.some((draft) => !hasVersion(storage, draft.document, draft));
    // The same key each time, so that a second import adds nothing.
    const key = apart
      ? `${document}${document === FIRST_SNIPPET ? '/0' : ''}-${fingerprint(name)}`
      : document;
    for (const draft of apart ? texts : []) {
      const python = draft.document !== document;
      const basis = fingerprint('');
      moved.set(draft, { ...draft, basis, document: python ? `python/${key}` : key });
    }

    if (!readRecord(storage, 'name', key)) writeRecord(storage, 'name', key, name);
    const seen = texts.map(({ savedAt }) => savedAt);
    if (!deleted) restoreSnippet(storage, key);
    else if (!here.has(key)) writeRecord(storage, 'deleted', key, seen);
  }
  return drafts.map((draft) => moved.get(draft) ?? draft);
}
