/** The playground's list. A snippet is a document, so its texts are drafts like any other. */
import { versionsOf, type Version } from './drafts.ts';
import { readRecord, writeRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';

/** The only snippet that has the starter. */
export const FIRST_SNIPPET = 'play';

export interface ListedSnippet {
  key: string;
  /** Never blank, and different from every other in the list. */
  label: string;
  deleted: boolean;
}

export const isSnippetKey = (key: unknown): key is string =>
  typeof key === 'string' && /^play(\/[\w-]+)?$/.test(key);

/** Keys sort in the order that they were made. */
export function newSnippetKey(): string {
  return `play/${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(1)).join()}`;
}

/** Every saved version of a document's code and of its Python. */
export function textsOf(storage: SafeStorage, key: string): Version[] {
  return [...versionsOf(storage, key), ...versionsOf(storage, `python/${key}`)];
}

/** A text is enough to be listed, since an earlier release imports texts without their names. */
export function storedSnippetKeys(storage: SafeStorage): string[] {
  const keys = storage.keys().map((key) => /^(?:name:|draft:(?:python\/)?)([^:]+)/.exec(key)?.[1]);
  return [...new Set(keys.filter(isSnippetKey))].sort();
}

/** A text saved since the deletion, by any tab of any release, cancels it. */
export function isDeleted(storage: SafeStorage, key: string): boolean {
  const seen = readRecord(storage, 'deleted', key);
  if (!seen) return false;
  if (textsOf(storage, key).every(({ savedAt }) => seen.includes(savedAt))) return true;
  storage.remove(`deleted:${key}`);
  return false;
}

export function unusedLabel(name: string, taken: string[]): string {
  let label = name;
  for (let count = 2; taken.includes(label); count++) label = `${name} (${count})`;
  return label;
}

export const defaultName = (key: string): string =>
  key === FIRST_SNIPPET ? 'First snippet' : 'Untitled';

/** Oldest first, and the deleted last. `open` is listed even if nothing of it is stored yet. */
export function listSnippets(storage: SafeStorage, open?: string): ListedSnippet[] {
  const keys = new Set([...storedSnippetKeys(storage), ...(isSnippetKey(open) ? [open] : [])]);
  const taken: string[] = [];
  return [...keys]
    .sort()
    .map((key) => ({ key, deleted: isDeleted(storage, key) }))
    .sort((one, other) => Number(one.deleted) - Number(other.deleted))
    .map(({ key, deleted }) => {
      const name = readRecord(storage, 'name', key)?.trim() || defaultName(key);
      const label = unusedLabel(name, taken);
      taken.push(label);
      return { key, label, deleted };
    });
}

/** The one last opened, or else the first that is not deleted, or else a fresh one. */
export function snippetToOpen(storage: SafeStorage): string {
  const last = readRecord(storage, 'pref', 'lastSnippet');
  const listed = listSnippets(storage);
  const live = listed.filter(({ deleted }) => !deleted);
  const found = live.find(({ key }) => key === last) ?? live[0];
  return found?.key ?? (listed[0]?.key === FIRST_SNIPPET ? newSnippetKey() : FIRST_SNIPPET);
}

export function noteOpened(storage: SafeStorage, key: string): void {
  const last = readRecord(storage, 'pref', 'lastSnippet') ?? FIRST_SNIPPET;
  if (key !== last) writeRecord(storage, 'pref', 'lastSnippet', key);
}
