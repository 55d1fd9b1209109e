import { expect, test } from 'vitest';
import { Places } from './places.ts';

test('the latest hundred places outlive the page', () => {
  const storage = new Map();
  const places = new Places(storage);
  for (let entry = 0; entry < 100; entry++) places.set(String(entry), entry);
  places.set('0', 7);
  places.set('new', 8);
  const reloaded = new Places(storage);
  expect(['0', '1', '2', 'new'].map((entry) => reloaded.get(entry))).toEqual([7, undefined, 2, 8]);
});

test.each(['{', '7', '[1]', '[["a","b"]]'])('a damaged record %s is no place', (record) => {
  const places = new Places(new Map([['places', record]]));
  expect(places.get('a')).toBeUndefined();
  places.set('a', 1);
  expect(places.get('a')).toBe(1);
});
