import { expect, test, vi } from 'vitest';
import { persistOnceThereIsWork } from './persistence.ts';
import { SafeStorage } from './safe-storage.ts';

const CHROME = 'Mozilla/5.0 (X11; Linux) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0';
const FIREFOX = 'Mozilla/5.0 (X11; Linux; rv:140.0) Gecko/20100101 Firefox/140.0';

function working(...keys) {
  const backend = { length: keys.length, key: (at) => `dunderland:${keys[at]}`, setItem() {} };
  return new SafeStorage(() => ({ ...backend, getItem: () => null, removeItem() {} }));
}

function watch(storage, userAgent = CHROME) {
  const persist = vi.fn(() => Promise.reject(new TypeError('Storage is off.')));
  persistOnceThereIsWork(storage, { userAgent, storage: { persist } });
  return persist;
}

test.each(['draft:play:1', 'done:color-builder'])('asks once, when %s is stored', (key) => {
  const storage = working('pref:theme');
  const persist = watch(storage);
  storage.set('pref:lastVisited', '');
  storage.set('running:1', '');
  expect(persist).not.toHaveBeenCalled();
  storage.set(key, '');
  storage.set('draft:home:1', '');
  expect(persist).toHaveBeenCalledOnce();
});

test('asks again on a later visit, when the browser may think better of the site', () => {
  expect(watch(working('done:color-builder'))).toHaveBeenCalledOnce();
});

test.each([
  ['in Firefox, which would prompt', working('done:color-builder'), FIREFOX],
  ['in an embed, which stores nothing', new SafeStorage(), CHROME],
])('never asks %s', (_, storage, userAgent) => {
  const persist = watch(storage, userAgent);
  storage.set('draft:play:1', '');
  expect(persist).not.toHaveBeenCalled();
});

test('saves as usual where the browser has no way to ask', () => {
  const storage = working();
  persistOnceThereIsWork(storage, { userAgent: CHROME });
  expect(storage.set('draft:play:1', '')).toBe(true);
  expect(storage.trouble.get()).toBeUndefined();
});
