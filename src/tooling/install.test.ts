import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempProject } from '../server/fixtures/temp-project.ts';
import { satisfiesLock } from './install.js';

const packages = {
  '': {},
  'node_modules/a': { version: '1.0.0' },
  'node_modules/other-platform': { version: '1.0.0', optional: true },
};
const lock = { 'package-lock.json': JSON.stringify({ packages }) };
const finished = { 'node_modules/.package-lock.json': '{}' };
const a = (version: string) => ({ 'node_modules/a/package.json': JSON.stringify({ version }) });

test.each([
  ['a full install', { ...finished, ...a('1.0.0') }, true],
  ['a fresh clone', {}, false],
  ['a missing package', finished, false],
  ['another version', { ...finished, ...a('0.9.0') }, false],
  ['an interrupted install', a('1.0.0'), false],
])('checks %s against the lock', (_name, files, expected) => {
  expect(satisfiesLock(tempProject({ ...lock, ...files }))).toBe(expected);
});

test('names a broken lock file', () => {
  const root = tempProject({ 'package-lock.json': '<<<<<<<' });
  expect(() => satisfiesLock(root)).toThrow('Cannot read package-lock.json');
});

test('the lock file ties no package to a registry', () => {
  const text = readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8');
  expect(text.match(/"resolved": .*/g)).toBeNull();
});
