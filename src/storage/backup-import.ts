import * as v from 'valibot';
import { decodeText } from '../text/decode.ts';
import { FORMAT, VERSION, type Backup } from './backup.ts';
import { hasVersion, newVersionName, storeVersion } from './drafts.ts';
import { draftSchema, preferenceSchema, readRecord, writeRecord } from './records.ts';
import type { SafeStorage } from './safe-storage.ts';
import { importSnippets } from './snippet-import.ts';
import { isSnippetKey } from './snippets.ts';

const MAX_BYTES = 50_000_000;

const name = v.pipe(v.string(), v.regex(/^[\w/-]+$/));

const backupSchema: v.GenericSchema<Backup> = v.object({
  completed: v.array(name),
  preferences: v.record(name, preferenceSchema),
  drafts: v.array(v.object({ ...draftSchema.entries, document: name })),
  snippets: v.optional(
    v.array(
      v.object({
        document: v.pipe(name, v.check<string>(isSnippetKey)),
        name: v.string(),
        deleted: v.optional(v.boolean()),
      }),
    ),
  ),
});

/** Adds the file's contents to what is stored, and replaces nothing. A bad file adds nothing. */
export async function importBackup(
  storage: SafeStorage,
  file: Blob,
): Promise<{ drafts: number; completed: number; snippets: number }> {
  const backup = await readBackup(file);
  const { snippets = [] } = backup;
  if (snippets.length > 0) backup.drafts = importSnippets(storage, snippets, backup.drafts);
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
  const parsed = v.safeParse(backupSchema, data, { abortEarly: true });
  if (parsed.success && data.version === VERSION) return parsed.output;
  throw new Error(
    `It is damaged at "${parsed.issues ? v.getDotPath(parsed.issues[0]) : 'version'}".`,
  );
}
