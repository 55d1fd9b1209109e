import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../compiler/options.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { discardVersion, Draft, versionsOf } from './drafts.ts';
import { fakeStorage } from './fixtures/fake-storage.ts';
import { Profile } from './profile.ts';
import { unreadableRecords } from './records.ts';
import { Vault } from './vault.ts';

const snippet = (text) => ({ text, options: DEFAULT_OPTIONS });
const stored = (storage) =>
  versionsOf(storage.vault())
    .map(({ text }) => text)
    .sort();

function tabOn(storage, tab = new Vault()) {
  const vault = storage.vault();
  return (starter = 'starter') =>
    new Draft({ vault, tab, document: 'play', origin: snippet(starter) });
}

test('fingerprints never change, since drafts are filed under them', () => {
  expect(fingerprint('console.log("größe")')).toBe('5ee7230405f98640');
});

test('one tab leaves one version, however often it reloads, and none after a reset', () => {
  const storage = fakeStorage();
  const open = tabOn(storage);
  for (const text of ['a', 'b', '']) open().save(snippet(text));
  expect(stored(storage)).toEqual(['']);
  expect(open().snippet.text).toBe('');
  open().save(snippet('starter'));
  expect(stored(storage)).toEqual([]);
});

test('a draft outlives a change of starter, and knows of it', () => {
  const open = tabOn(fakeStorage());
  open().save(snippet('mine'));
  expect(open().outdated).toBe(false);
  expect(open('new starter')).toMatchObject({ outdated: true, snippet: { text: 'mine' } });
});

test('however tabs interleave, what each last wrote is stored', () => {
  const steps = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('write', 'open')), { maxLength: 30 });
  fc.assert(
    fc.property(steps, (actions) => {
      const storage = fakeStorage();
      const tabs = [0, 1, 2].map(() => ({ open: tabOn(storage) }));
      actions.forEach(([which, action], step) => {
        const tab = tabs[which];
        if (action === 'open' || !tab.draft)
          Object.assign(tab, { draft: tab.open(), wrote: undefined });
        if (action === 'write') tab.draft.save(snippet((tab.wrote = `text ${step}`)));
        for (const other of tabs) other.draft?.restoreIfRetired();
        for (const { wrote } of tabs) if (wrote) expect(stored(storage)).toContain(wrote);
      });
    }),
    { seed: 6 },
  );
});

test('a version that the reader discards stays gone, though its tab is open', () => {
  const storage = fakeStorage();
  const [first, second] = [tabOn(storage)(), tabOn(storage)()];
  first.save(snippet('first'));
  second.save(snippet('second'));
  discardVersion(storage.vault(), second.others[0]);
  first.restoreIfRetired();
  expect(stored(storage)).toEqual(['second']);
});

test('full storage keeps the older draft, holds the newer in memory, and recovers', () => {
  const storage = fakeStorage();
  const open = tabOn(storage);
  open().save(snippet('old'));
  storage.room = 0;
  open().save(snippet('new'));
  expect(stored(storage)).toEqual(['old']);
  const draft = open();
  expect(draft.snippet.text).toBe('new');
  storage.room = Infinity;
  draft.save(snippet('newer'));
  expect(stored(storage)).toContain('newer');
});

test('whatever is in storage, the site works and the unreadable text survives', () => {
  const junk = fc.oneof(fc.string(), fc.json(), fc.constant('{"v":2,"value":true}'));
  fc.assert(
    fc.property(junk, (raw) => {
      const keys = ['draft:play:1', 'pref:theme', 'done:a'];
      const storage = fakeStorage(
        Object.fromEntries(keys.map((key) => [`dunderland:${key}`, raw])),
      );
      const profile = new Profile(storage.vault());
      profile.prefer('theme', 'dark');
      profile.complete('a');
      tabOn(storage)().save(snippet('fresh'));
      expect(stored(storage)).toEqual(['fresh']);
      expect(Object.values(unreadableRecords(storage.vault()))).toEqual([raw, raw, raw]);
    }),
    { seed: 7 },
  );
});
