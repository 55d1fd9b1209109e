import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Plugin } from 'vite';

const COMPRESSIBLE = /\.(css|html|js|json|map|mjs|svg|ttf|txt|wasm)$/;
/** On WebAssembly, level 9 takes several times as long as level 6 and saves almost nothing. */
const LEVELS = { wasm: 6, text: 9 };
/** Smaller files compress at once and change with most builds, so they would only fill the cache. */
const SMALLEST_CACHED = 500_000;

/** Builds share the cache, so an entry must appear whole or not at all. */
async function writeAtomically(file: string, bytes: Buffer): Promise<void> {
  const partial = `${file}.${randomUUID()}.tmp`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(partial, bytes);
  await rename(partial, file);
}

async function compress(bytes: Buffer, level: number, cacheDir?: string): Promise<Buffer> {
  if (!cacheDir || bytes.length < SMALLEST_CACHED) return promisify(gzip)(bytes, { level });
  const entry = join(cacheDir, `${createHash('sha256').update(bytes).digest('hex')}-${level}.gz`);
  const cached = await readFile(entry).catch(() => undefined);
  if (cached) return cached;
  const compressed = await compress(bytes, level);
  // A cache that cannot be written only makes the next build slower.
  await writeAtomically(entry, compressed).catch(() => {});
  return compressed;
}

/** Writes `name.gz` beside each file that is worth compressing, for the server to send. */
export async function compressFolder(dir: string, cacheDir?: string): Promise<void> {
  const names = (await readdir(dir, { recursive: true })).filter((name) => COMPRESSIBLE.test(name));
  await Promise.all(
    names.map(async (name) => {
      const file = join(dir, name);
      const level = name.endsWith('.wasm') ? LEVELS.wasm : LEVELS.text;
      await writeFile(`${file}.gz`, await compress(await readFile(file), level, cacheDir));
    }),
  );
}

/** Works on the written site, so the copies stay out of the bundle and the offline manifest. */
export function compressPlugin(): Plugin {
  return {
    name: 'dunderland:compress',
    apply: 'build',
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({ dir }) {
        const cacheDir = join(this.environment.config.root, 'node_modules/.cache/dunderland/gzip');
        if (dir) await compressFolder(dir, cacheDir);
      },
    },
  };
}
