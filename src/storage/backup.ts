import * as z from 'zod/mini';
import { retryingImport } from '../loading/retrying-import.ts';
import { decodeText } from '../text/decode.ts';
import { hasVersion, newVersionName, storeVersion, versionsOf } from './drafts.ts';
import { draftSchema, preferenceSchema, readRecord, readRecords, writeRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';
import { isDeleted, isSnippetKey } from './snippets.ts';

const FORMAT = 'dunderland-progress';
const VERSION = 1;
const MAX_BYTES = 50_000_000;

const name = z.string().check(z.regex(/^[\w/-]+$/));

const backupSchema = z.object({
  completed: z.array(name),
  preferences: z.record(name, preferenceSchema),
  drafts: z.array(z.extend(draftSchema, { document: name })),
  snippets: z.optional(
    z.array(
      z.object({
        document: name.check(z.refine(isSnippetKey)),
        name: z.string(),
        deleted: z.optional(z.boolean()),
      }),
    ),
  ),
});

type Backup = z.infer<typeof backupSchema>;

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

/** Adds the file's contents to what is stored, and replaces nothing. A bad file adds nothing. */
export async function importBackup(
  storage: SafeStorage,
  file: Blob,
): Promise<{ drafts: number; completed: number; snippets: number }> {
  const backup = await readBackup(file);
  const { snippets = [] } = backup;
  if (snippets.length > 0) {
    const { importSnippets } = await retryingImport(() => import('./snippet-import.ts')).catch(
      () => {
        throw new Error('The code that reads its snippets did not load. Check your connection.');
      },
    );
    backup.drafts = importSnippets(storage, snippets, backup.drafts);
  }
  for (const id of backup.completed) writeRecord(storage, 'done', id, true);
  for (const [key, value] of Object.entries(backup.preferences)) {
    if (readRecord(storage, 'pref', key) === undefined) writeRecord(storage, 'pref', key, value);
  }
  for (const { document, ...record } of backup.drafts) {
    if (hasVersion(storage, document, record)) continue;
    storeVersion(storage, { ...record, name: newVersionName(document) });
  }
  return {
    drafts: backup.drafts.length,
    completed: backup.completed.length,
    snippets: snippets.length,
  };
}

async function readBackup(file: Blob): Promise<Backup> {
  if (file.size > MAX_BYTES) throw new Error('It is over 50 MB, which no progress file is.');
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (!decoded.ok) throw new Error(decoded.message);
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(decoded.text) as typeof data;
  } catch {
    const ours = decoded.text.includes(FORMAT);
    throw new Error(ours ? 'It is damaged or cut short.' : 'It is not a Dunderland progress file.');
  }
  if (data?.format !== FORMAT) throw new Error('It is not a Dunderland progress file.');
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw new Error('It was made by a newer version of Dunderland.');
  }
  const parsed = backupSchema.safeParse(data);
  if (parsed.success && data.version === VERSION) return parsed.data;
  throw new Error(`It is damaged at "${parsed.error?.issues[0]?.path.join('.') ?? 'version'}".`);
}
