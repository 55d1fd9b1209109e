/** Finds the names by which a package can be imported, and the file behind each. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
export const NODE_MODULE_SOURCES = join(ROOT, 'src/packages/sandbox/node-modules');

/** A name that has only types has no file. */
export type Entries = Map<string, string | undefined>;

interface Manifest {
  exports?: unknown;
  types?: string;
}

const SCRIPT = /\.m?js$/;
/** What a wildcard also reaches: other builds of the same code, sources and private parts. */
const UNOFFERED = /(?:^|\/)(?:dist\/|src\/|node_modules\/|_)|^index\.js$|\.min\.js$/;

function folderOf(listed: string): string {
  return join(ROOT, 'node_modules', ...listed.split('/').slice(0, listed.startsWith('@') ? 2 : 1));
}

function targetsOf(target: unknown): string[] {
  return typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(targetsOf);
}

function subpathsOf(folder: string, { exports }: Manifest): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => SCRIPT.test(file) && !UNOFFERED.test(file));
  if (!exports) return files.flatMap((file) => [`./${file}`, `./${file.replace(/\.js$/, '')}`]);
  return Object.entries(exports).flatMap(([key, target]) => {
    if (!key.startsWith('./') || key.endsWith('.json')) return [];
    if (!key.includes('*')) return [key];
    return targetsOf(target).flatMap((pattern) => {
      const [before = '', after = ''] = pattern.slice(2).split('*');
      return files
        .filter((file) => file.startsWith(before) && file.endsWith(after))
        .map((file) => key.replace('*', file.slice(before.length, file.length - after.length)));
    });
  });
}

async function resolveAll(specifiers: string[]): Promise<Entries> {
  const entries: Entries = new Map();
  await build({
    write: false,
    bundle: true,
    plugins: [
      {
        name: 'resolve',
        setup: ({ onStart, resolve }) =>
          onStart(async () => {
            const from = { kind: 'import-statement', resolveDir: ROOT } as const;
            const found = await Promise.all(specifiers.map((each) => resolve(each, from)));
            specifiers.forEach((each, at) => entries.set(each, found[at]?.path || undefined));
          }),
      },
    ],
  });
  return entries;
}

/** `node:assert/strict` is `assert.strict.ts`. */
function nodeEntries(name: string): Entries {
  const files = readdirSync(NODE_MODULE_SOURCES).filter((file) => file.startsWith(`${name}.`));
  if (files.length === 0) throw new Error(`${NODE_MODULE_SOURCES} has no ${name}.ts.`);
  return new Map(
    files.flatMap((file) => {
      const specifier = file.replace(/\.ts$/, '').replace('.', '/');
      const path = join(NODE_MODULE_SOURCES, file);
      return [specifier, `node:${specifier}`].map((each) => [each, path] as const);
    }),
  );
}

export async function entriesOf(listed: string): Promise<Entries> {
  if (listed.startsWith('node:')) return nodeEntries(listed.slice('node:'.length));
  const folder = folderOf(listed);
  let manifest: Manifest & { name: string };
  try {
    manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as typeof manifest;
  } catch (cause) {
    throw new Error(`"${listed}" is in the list of packages, but is not installed.`, { cause });
  }
  const within = subpathsOf(folder, manifest)
    .map((subpath) => manifest.name + subpath.slice(1))
    .filter((specifier) => specifier.startsWith(`${listed}/`));
  const entries = await resolveAll([...new Set([listed, ...within])]);
  const typed = manifest.types ?? readdirSync(folder).find((file) => file.endsWith('.d.ts'));
  if (!entries.get(listed) && !(typed && listed === manifest.name))
    throw new Error(`"${listed}" is in the list of packages, but has no module for a browser.`);
  return entries;
}
