import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { tempProject, writeFiles } from '../server/fixtures/temp-project.ts';
import { compressFolder } from './compress.ts';

const large = 'wasm'.repeat(200_000);
const unzipped = (dir, name) => String(gunzipSync(readFileSync(join(dir, `${name}.gz`))));

test('writes a copy beside text and WebAssembly, and beside nothing else', async () => {
  const dir = tempProject({ 'play/index.html': 'é', 'a.wasm': large, 'b.png': '', 'c.zip': '' });
  await compressFolder(dir);
  expect(unzipped(dir, 'play/index.html')).toBe('é');
  expect(unzipped(dir, 'a.wasm')).toBe(large);
  expect(readdirSync(dir).sort()).toEqual(['a.wasm', 'a.wasm.gz', 'b.png', 'c.zip', 'play']);
});

test('takes a large file from the cache until its content changes', async () => {
  const cache = tempProject({});
  const builds = [1, 2].map(() => tempProject({ 'a.wasm': large, 'small.js': 'small' }));
  await Promise.all(builds.map((dir) => compressFolder(dir, cache)));
  const entries = readdirSync(cache);
  expect(entries).toHaveLength(1);

  const [dir] = builds;
  writeFileSync(join(cache, entries[0]), gzipSync('from the cache'));
  await compressFolder(dir, cache);
  expect(unzipped(dir, 'a.wasm')).toBe('from the cache');

  writeFiles(dir, { 'a.wasm': `${large}!` });
  await compressFolder(dir, cache);
  expect(unzipped(dir, 'a.wasm')).toBe(`${large}!`);
});

test('works when the cache cannot be written', async () => {
  const dir = tempProject({ 'a.wasm': large, 'not-a-folder': '' });
  await compressFolder(dir, join(dir, 'not-a-folder', 'cache'));
  expect(unzipped(dir, 'a.wasm')).toBe(large);
});
