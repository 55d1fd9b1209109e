import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CHECKER_FLAGS, DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { importBackup } from './backup-import.ts';
import { exportBackup } from './backup.ts';
import { Draft, versionsOf } from './drafts.ts';
import { fakeStorage } from './fixtures/fake-storage.ts';
import { unreadableRecords } from './records.ts';
import { SafeStorage } from './safe-storage.ts';
import {
  createSnippet,
  deleteSnippet,
  eraseSnippet,
  renameSnippet,
  restoreSnippet,
} from './snippet-changes.ts';
import { listSnippets, noteOpened, snippetToOpen, textsOf } from './snippets.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const code = (text) => ({ text, options: DEFAULT_OPTIONS });
const edit = (storage, document) =>
  new Draft({ storage, tab: new SafeStorage(), document, origin: code('') });
const contents = (storage) =>
  listSnippets(storage).map(({ key, label, deleted }) => [
    deleted ? `deleted ${label}` : label,
    ...textsOf(storage, key).map(({ text }) => text),
  ]);
const carry = (from, to) => importBackup(to, new Blob([exportBackup(from)]));

beforeEach(() => {
  let now = 1_797_800_000_000;
  vi.spyOn(Date, 'now').mockImplementation(() => now++);
});
afterEach(() => vi.restoreAllMocks());

test('an earlier draft is the first snippet, and nothing is written to make it so', () => {
  const stored = JSON.parse(fixture('storage-v1.json'));
  const backend = fakeStorage(stored);
  const storage = backend.storage();
  noteOpened(storage, snippetToOpen(storage));
  expect(contents(storage)).toEqual([['First snippet', "console.log('größe 🙂');\n"]]);
  expect(Object.fromEntries(backend.items)).toEqual(stored);
});

test('the frozen samples with snippets open whole, and a second import adds nothing', async () => {
  const file = fixture('progress-v1-snippets.json');
  const imported = fakeStorage().storage();
  await importBackup(imported, new Blob([file]));
  await importBackup(imported, new Blob([file]));
  const stored = fakeStorage(JSON.parse(fixture('storage-v1-snippets.json'))).storage();
  for (const storage of [stored, imported]) {
    expect(contents(storage)).toEqual([
      ['First snippet', "console.log('first');"],
      ['<b>Größe</b> 🙂', "console.log('größe');", "print('größe')"],
      ['deleted Old', "console.log('old');"],
    ]);
    expect(snippetToOpen(storage)).toBe('play/mxa1b2c3-11');
    expect(unreadableRecords(storage)).toEqual({});
    expect(JSON.parse(exportBackup(storage))).toEqual(JSON.parse(file));
  }
});

test('any names, texts and options survive export and import', async () => {
  const flags = [...CHECKER_FLAGS, 'javascript', 'dom', 'script', 'fromALaterRelease'];
  const options = fc.record(
    Object.fromEntries(
      [...flags, ...Object.keys(DEFAULT_OPTIONS)].map((flag) => [flag, fc.boolean()]),
    ),
    { requiredKeys: Object.keys(DEFAULT_OPTIONS), noNullPrototype: true },
  );
  const text = fc.string({ unit: 'binary', minLength: 1 });
  const snippets = fc.array(
    fc.record({ name: text, code: fc.record({ text, options }), python: text }),
    { maxLength: 4 },
  );
  await fc.assert(
    fc.asyncProperty(snippets, async (made) => {
      const [from, to] = [fakeStorage().storage(), fakeStorage().storage()];
      const keys = made.map(({ name, ...texts }) => createSnippet(from, name, texts));
      await carry(from, to);
      expect(listSnippets(to)).toEqual(listSnippets(from));
      expect(keys.map((key) => edit(to, key).snippet)).toEqual(made.map((one) => one.code));
      expect(keys.map((key) => edit(to, `python/${key}`).snippet.text)).toEqual(
        made.map((one) => one.python),
      );
    }),
    { seed: 13, numRuns: 50 },
  );
});

test('an import over existing names keeps both sides', async () => {
  const [here, there] = [fakeStorage().storage(), fakeStorage().storage()];
  for (const [storage, where] of [
    [here, 'here'],
    [there, 'there'],
  ]) {
    edit(storage, 'play').save(code(`first ${where}`));
    edit(storage, 'python/play').save(code(`python ${where}`));
    renameSnippet(storage, 'play', `Named ${where}`);
    createSnippet(storage, 'Same', { code: code(where) });
  }
  await carry(there, here);
  await carry(there, here);
  expect(contents(here)).toEqual([
    ['Named here', 'first here', 'python here'],
    ['Named there', 'first there', 'python there'],
    ['Same', 'here'],
    ['Same (2)', 'there'],
  ]);
});

test('an import restores what was deleted since, and deletes and renames nothing', async () => {
  const storage = fakeStorage().storage();
  const [one, two] = ['One', 'Two'].map((name) =>
    createSnippet(storage, name, { code: code(name) }),
  );
  deleteSnippet(storage, two);
  const file = new Blob([exportBackup(storage)]);
  restoreSnippet(storage, two);
  renameSnippet(storage, two, 'Renamed');
  deleteSnippet(storage, one);
  await importBackup(storage, file);
  expect(contents(storage)).toEqual([
    ['One', 'One'],
    ['Renamed', 'Two'],
  ]);
});

test('texts that an earlier release imported without their names are listed', async () => {
  const storage = fakeStorage().storage();
  const file = { ...JSON.parse(fixture('progress-v1-snippets.json')), snippets: undefined };
  await importBackup(storage, new Blob([JSON.stringify(file)]));
  expect(contents(storage).map(([label]) => label)).toEqual([
    'First snippet',
    'Untitled',
    'Untitled (2)',
  ]);
});

test('a file that names something other than a snippet adds nothing', async () => {
  const backend = fakeStorage();
  const file = JSON.parse(fixture('progress-v1-snippets.json'));
  file.snippets[1].document = 'lesson/color-builder';
  await expect(importBackup(backend.storage(), new Blob([JSON.stringify(file)]))).rejects.toThrow(
    'snippets.1.document',
  );
  expect(backend.length).toBe(0);
});

test.each(['play', 'python/play'])(
  'an edit to %s in another tab cancels a deletion',
  (document) => {
    const backend = fakeStorage();
    const [one, other] = [backend.storage(), backend.storage()];
    const draft = edit(other, document);
    draft.save(code('before'));
    deleteSnippet(one, 'play');
    renameSnippet(other, 'play', 'Renamed');
    expect(contents(one)).toEqual([['deleted Renamed', 'before']]);
    draft.save(code('after'));
    eraseSnippet(one, 'play');
    expect(contents(one)).toEqual([['Renamed', 'after']]);
    draft.save(code(''));
    expect(contents(one)).toEqual([['Renamed']]);
  },
);

test('erasing removes both texts, and the tab that wrote them does not put them back', () => {
  const backend = fakeStorage();
  const storage = backend.storage();
  const key = createSnippet(storage, 'One', { python: 'pass' });
  const draft = edit(backend.storage(), key);
  draft.save(code('text'));
  deleteSnippet(storage, key);
  eraseSnippet(storage, key);
  draft.restoreIfRetired();
  expect(versionsOf(storage)).toEqual([]);
  expect(listSnippets(storage)).toEqual([]);
});

test('a deleted snippet is not opened by itself', () => {
  const storage = fakeStorage().storage();
  const key = createSnippet(storage, 'One');
  noteOpened(storage, key);
  deleteSnippet(storage, key);
  expect(snippetToOpen(storage)).toBe('play');
  deleteSnippet(storage, 'play');
  expect(['play', key]).not.toContain(snippetToOpen(storage));
});

test('with full storage the list works from memory, and is stored once there is room', () => {
  const backend = fakeStorage();
  const storage = backend.storage();
  const key = createSnippet(storage, 'Stored', { code: code('a') });
  backend.room = 0;
  createSnippet(storage, 'Held', { code: code('b'), python: 'c' });
  deleteSnippet(storage, key);
  const all = [
    ['Held', 'b', 'c'],
    ['deleted Stored', 'a'],
  ];
  expect(contents(storage)).toEqual(all);
  expect(contents(backend.storage())).toEqual([['Stored', 'a']]);
  backend.room = Infinity;
  noteOpened(storage, key);
  expect(contents(backend.storage())).toEqual(all);
});

test.each([
  ['', 'cannot be empty'],
  [' \t\u200b\u3164', 'cannot be empty'],
  ['🙂'.repeat(81), 'up to 80 characters, and this one has 81'],
  [' Other\n', 'Another snippet'],
])('a bad name is refused with its cause: %#', (name, cause) => {
  const storage = fakeStorage().storage();
  const key = createSnippet(storage, 'Mine');
  createSnippet(storage, 'Other');
  expect(renameSnippet(storage, key, name)).toContain(cause);
  expect(contents(storage)).toEqual([['Mine'], ['Other']]);
});
