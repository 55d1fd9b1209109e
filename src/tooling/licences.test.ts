import { expect, test } from 'vitest';
import { licenceNotices, packageFolder } from './licences.ts';

test.each([
  ['/p/node_modules/a/lib/x.js?url', '/p/node_modules/a'],
  ['/p/node_modules/a/node_modules/@s/b/x.js', '/p/node_modules/a/node_modules/@s/b'],
  ['C:\\p\\node_modules\\a\\x.js', 'C:/p/node_modules/a'],
  ['/p/node_modules/.vite/x.js', undefined],
  ['/p/src/x.ts', undefined],
])('%s belongs to %s', (file, folder) => {
  expect(packageFolder(file)).toBe(folder);
});

test('gives each package once, with its licence and the notices it passes on', () => {
  const text = licenceNotices(['node_modules/typescript/a.js', 'node_modules/typescript/b.js']);
  expect(text.match(/^typescript [\d.]+ \(Apache-2\.0\)$/gm)).toHaveLength(1);
  expect(text).toContain('Apache License');
  expect(text).toContain('ThirdPartyNotices');
});
