import { versionsOf } from './drafts.ts';
import { readRecords, type DraftRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';
import { isDeleted, isSnippetKey } from './snippets.ts';

export const FORMAT = 'dunderland-progress';
export const VERSION = 1;

export interface Backup {
  completed: string[];
  preferences: Record<string, string | boolean>;
  drafts: (DraftRecord & { document: string })[];
  snippets?: { document: string; name: string; deleted?: boolean }[];
}

export function exportBackup(storage: SafeStorage): string {
  const snippets = readRecords(storage, 'name')
    .filter(([document]) => isSnippetKey(document))
    .map(([document, label]) => ({
      document,
      name: label,
      deleted: isDeleted(storage, document) || undefined,
    }));
  const backup: Backup = {
    completed: readRecords(storage, 'done')
      .map(([id]) => id)
      .sort(),
    preferences: Object.fromEntries(readRecords(storage, 'pref')),
    drafts: versionsOf(storage).map(({ name: versionName, ...record }) => ({
      document: versionName.slice(0, versionName.lastIndexOf(':')),
      ...record,
    })),
    snippets: snippets.length > 0 ? snippets : undefined,
  };
  return JSON.stringify({ format: FORMAT, version: VERSION, ...backup }, null, 2);
}
