import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { discardVersion, Draft, versionsOf } from './drafts.ts';
import { fakeStorage } from './fixtures/fake-storage.ts';
import { Profile } from './profile.ts';
import { unreadableRecords } from './records.ts';
import { SafeStorage } from './safe-storage.ts';

const snippet = (text) => ({ text, options: DEFAULT_OPTIONS });
const stored = (backend) =>
  versionsOf(backend.storage())
    .map(({ text }) => text)
    .sort();

function tabOn(backend, tab = new SafeStorage()) {
  const storage = backend.storage();
  return (starter = 'starter') =>
    new Draft({ storage, tab, document: 'play', origin: snippet(starter) });
}

test('fingerprints never change, since drafts are filed under them', () => {
  expect(fingerprint('console.log("größe")')).toBe('5ee7230405f98640');
});

test('one tab leaves one version, however often it reloads, and none after a reset', () => {
  const backend = fakeStorage();
  const open = tabOn(backend);
  for (const text of ['a', 'b', '']) open().save(snippet(text));
  expect(stored(backend)).toEqual(['']);
  expect(open().snippet.text).toBe('');
  open().save(snippet('starter'));
  expect(stored(backend)).toEqual([]);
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
      const backend = fakeStorage();
      const tabs = [0, 1, 2].map(() => ({ open: tabOn(backend) }));
      actions.forEach(([which, action], step) => {
        const tab = tabs[which];
        if (action === 'open' || !tab.draft)
          Object.assign(tab, { draft: tab.open(), wrote: undefined });
        if (action === 'write') tab.draft.save(snippet((tab.wrote = `text ${step}`)));
        for (const other of tabs) other.draft?.restoreIfRetired();
        for (const { wrote } of tabs) if (wrote) expect(stored(backend)).toContain(wrote);
      });
    }),
    { seed: 6 },
  );
});

test('a version that the reader discards stays gone, though its tab is open', () => {
  const backend = fakeStorage();
  const [first, second] = [tabOn(backend)(), tabOn(backend)()];
  first.save(snippet('first'));
  second.save(snippet('second'));
  discardVersion(backend.storage(), second.others[0]);
  first.restoreIfRetired();
  expect(stored(backend)).toEqual(['second']);
});

test('full storage keeps the older draft, holds the newer in memory, and recovers', () => {
  const backend = fakeStorage();
  const open = tabOn(backend);
  open().save(snippet('old'));
  backend.room = 0;
  open().save(snippet('new'));
  expect(stored(backend)).toEqual(['old']);
  const draft = open();
  expect(draft.snippet.text).toBe('new');
  backend.room = Infinity;
  draft.save(snippet('newer'));
  expect(stored(backend)).toContain('newer');
});

test('whatever is in storage, the site works and the unreadable text survives', () => {
  const junk = fc.oneof(fc.string(), fc.json(), fc.constant('{"v":2,"value":true}'));
  fc.assert(
    fc.property(junk, (raw) => {
      const keys = ['draft:play:1', 'pref:theme', 'done:a'];
      const backend = fakeStorage(
        Object.fromEntries(keys.map((key) => [`dunderland:${key}`, raw])),
      );
      const profile = new Profile(backend.storage());
      profile.prefer('theme', 'dark');
      profile.complete('a');
      tabOn(backend)().save(snippet('fresh'));
      expect(stored(backend)).toEqual(['fresh']);
      expect(Object.values(unreadableRecords(backend.storage()))).toEqual([raw, raw, raw]);
    }),
    { seed: 7 },
  );
});
