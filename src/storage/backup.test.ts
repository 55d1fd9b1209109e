import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { importBackup } from './backup-import.ts';
import { exportBackup } from './backup.ts';
import { storeVersion, versionsOf } from './drafts.ts';
import { fakeStorage } from './fixtures/fake-storage.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const FILE = fixture('progress-v1.json');
const version = (text) => ({
  name: 'play:1',
  text,
  options: DEFAULT_OPTIONS,
  basis: '',
  savedAt: 1,
});

test('version 1 storage opens whole', () => {
  const storage = fakeStorage(JSON.parse(fixture('storage-v1.json'))).storage();
  expect(JSON.parse(exportBackup(storage))).toEqual(JSON.parse(FILE));
});

test.each([
  ['as exported', FILE],
  ['with a BOM and CRLF', `\uFEFF${FILE.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\uFEFF${FILE}`, 'utf16le')],
])('a version 1 file opens whole %s, and twice is as once', async (_, content) => {
  const storage = fakeStorage().storage();
  await importBackup(storage, new Blob([content]));
  await importBackup(storage, new Blob([content]));
  expect(JSON.parse(exportBackup(storage))).toEqual(JSON.parse(FILE));
});

test('an import keeps the draft that was there', async () => {
  const storage = fakeStorage().storage();
  storeVersion(storage, version('mine'));
  await importBackup(storage, new Blob([FILE]));
  expect(versionsOf(storage, 'play').map(({ text }) => text)).toEqual([
    "console.log('größe 🙂');\n",
    'mine',
  ]);
});

test('any text survives export and import', async () => {
  const text = fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units));
  await fc.assert(
    fc.asyncProperty(text, async (written) => {
      const [from, to] = [fakeStorage().storage(), fakeStorage().storage()];
      storeVersion(from, version(written));
      await importBackup(to, new Blob([exportBackup(from)]));
      expect(versionsOf(to)[0].text).toBe(written);
    }),
    { seed: 8 },
  );
});

test('a file cut anywhere adds nothing', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(FILE.length - 3), async (length) => {
      const backend = fakeStorage();
      await expect(
        importBackup(backend.storage(), new Blob([FILE.slice(0, length)])),
      ).rejects.toThrow(/damaged|not a Dunderland/);
      expect(backend.length).toBe(0);
    }),
    { seed: 9 },
  );
});

test.each([
  [FILE.replace('"version": 1', '"version": 2'), 'newer version'],
  [FILE.replace('"text"', '"txt"'), 'drafts.0.text'],
  ['null', 'not a Dunderland'],
])('a bad file is refused with its cause: %#', async (content, cause) => {
  await expect(importBackup(fakeStorage().storage(), new Blob([content]))).rejects.toThrow(cause);
});
