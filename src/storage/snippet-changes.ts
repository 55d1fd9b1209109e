/** Changes to the playground's list. Only `eraseSnippet` removes a text. */
import { DEFAULT_OPTIONS, type Snippet } from '../snippet/snippet.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { discardVersion, newVersionName, storeVersion } from './drafts.ts';
import { readRecord, writeRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';
import { isDeleted, listSnippets, newSnippetKey, textsOf, unusedLabel } from './snippets.ts';

const MAX_NAME_LENGTH = 80;

export interface SnippetTexts {
  code?: Snippet;
  python?: string;
}

function labelsInUse(storage: SafeStorage, except?: string): string[] {
  return listSnippets(storage)
    .filter(({ key, deleted }) => !deleted && key !== except)
    .map(({ label }) => label);
}

/** Returns the new snippet's key. A name that is in use gets a number. */
export function createSnippet(
  storage: SafeStorage,
  name: string,
  { code, python }: SnippetTexts = {},
): string {
  const key = newSnippetKey();
  const label = unusedLabel(name, labelsInUse(storage));
  const store = (document: string, { text, options }: Snippet): void => {
    const record = { text, options, basis: fingerprint(''), savedAt: Date.now() };
    storeVersion(storage, { ...record, name: newVersionName(document) });
  };
  if (code) store(key, code);
  if (python) store(`python/${key}`, { text: python, options: DEFAULT_OPTIONS });
  writeRecord(storage, 'name', key, label);
  return key;
}

/** An unedited snippet has no text in storage, so only a record of its name keeps it listed. */
export function keepListed(storage: SafeStorage, key: string): void {
  if (readRecord(storage, 'name', key) === undefined) writeRecord(storage, 'name', key, '');
}

/** Returns why the name was refused, if it was. */
export function renameSnippet(
  storage: SafeStorage,
  key: string,
  typed: string,
): string | undefined {
  const name = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const { length } = [...name];
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(name)) return 'A name cannot be empty.';
  if (length > MAX_NAME_LENGTH) {
    return `A name can have up to ${MAX_NAME_LENGTH} characters, and this one has ${length}.`;
  }
  if (labelsInUse(storage, key).includes(name)) return 'Another snippet has that name.';
  writeRecord(storage, 'name', key, name);
  return undefined;
}

export function deleteSnippet(storage: SafeStorage, key: string): void {
  keepListed(storage, key);
  const seen = textsOf(storage, key).map(({ savedAt }) => savedAt);
  writeRecord(storage, 'deleted', key, seen);
}

export function restoreSnippet(storage: SafeStorage, key: string): void {
  storage.remove(`deleted:${key}`);
}

/** Frees a deleted snippet's room, unless another tab has restored or edited it meanwhile. */
export function eraseSnippet(storage: SafeStorage, key: string): void {
  const texts = textsOf(storage, key);
  if (!isDeleted(storage, key)) return;
  for (const version of texts) discardVersion(storage, version);
  storage.remove(`name:${key}`);
  storage.remove(`deleted:${key}`);
}
