import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempProject, writeFiles } from '../server/fixtures/temp-project.ts';
import { isBuildCurrent, stampBuild } from './site-build.js';

async function built(duringBuild = {}) {
  const root = tempProject({ 'src/a.ts': 'a', 'lessons/one/lesson.md': 'one' });
  expect(isBuildCurrent(root)).toBe(false);
  await stampBuild(root, async () => writeFiles(root, { 'dist/index.html': '', ...duringBuild }));
  return root;
}

test.each([
  ['src/a.ts', false],
  ['lessons/two/lesson.md', false],
  ['package-lock.json', false],
  ['vite.config.ts', false],
  ['src/a.test.ts', true],
  ['README.md', true],
])('after writing %s, the build is current: %s', async (file, expected) => {
  const root = await built();
  writeFiles(root, { [file]: 'changed' });
  expect(isBuildCurrent(root)).toBe(expected);
});

test('a deleted file makes the build stale', async () => {
  const root = await built();
  rmSync(join(root, 'src/a.ts'));
  expect(isBuildCurrent(root)).toBe(false);
});

test('an edit during the build makes it stale', async () => {
  expect(isBuildCurrent(await built({ 'src/a.ts': 'b' }))).toBe(false);
});

test('another address for the site makes the build stale', async () => {
  const root = await built();
  vi.stubEnv('DUNDERLAND_SITE_URL', 'https://example.org/moved/');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(isBuildCurrent(root)).toBe(false);
});
