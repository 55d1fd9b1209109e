import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Vite keeps each module's own `import.meta.url` when it bundles its config. */
export const BUILD_DIR = dirname(fileURLToPath(import.meta.url));
export const requireFromHere = createRequire(import.meta.url);

const CACHE_DIR = join(BUILD_DIR, '../../../../node_modules/.cache/dunderland');

export function versionOf(packageName: string): string {
  return (requireFromHere(`${packageName}/package.json`) as { version: string }).version;
}

export function digest(parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** `key` must hold everything that the value depends on. A failure is never stored. */
export async function cached<T>(key: string[], compute: () => Promise<T>): Promise<T> {
  const folder = process.env.DUNDERLAND_CACHE ?? CACHE_DIR;
  const path = join(folder, `${digest(key)}.json`);
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as T;
  } catch {
    // Absent or damaged: compute it.
  }
  const value = await compute();
  try {
    // Renaming is atomic, so another process never reads half a file.
    const draft = `${path}.${randomUUID()}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, JSON.stringify(value));
    renameSync(draft, path);
  } catch {
    // A cache that cannot be written only costs time.
  }
  return value;
}
