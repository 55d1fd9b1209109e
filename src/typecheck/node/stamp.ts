import { readdirSync, readFileSync } from 'node:fs';
import { digest } from '../../lessons/node/build/cache.ts';

const FOLDERS = ['../shared/', '../../packages/shared/types/'];
const FILES = [
  '../../../package-lock.json',
  '../../packages/node/entries.ts',
  '../../packages/node/types.ts',
  '../../packages/shared/list.ts',
  '../../snippet/files.ts',
  '../../snippet/snippet.ts',
];

/** Changes with anything but the text that decides what the checker says: for a cache's key. */
export function checkerStamp(): string {
  const here = (path: string): URL => new URL(path, import.meta.url);
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(here(folder))
      .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
      .map((name) => folder + name),
  );
  return digest([...FILES, ...inFolders].map((path) => readFileSync(here(path), 'utf8')));
}
