import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, runTool } from './processes.js';

const sourceFolders = ['src', 'lessons'];
const rootInputs = /^(package(-lock)?\.json|tsconfig.*\.json|vite\.config\.ts|.*\.html)$/;
const stampFile = join('dist', '.source-hash');

/**
 * @param {string} root
 * @param {string} path A file or folder, relative to the root.
 * @returns {string[]}
 */
function filesAt(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(root, path)).flatMap((name) => filesAt(root, join(path, name)));
}

/**
 * Hashes what the site is built from. Modification times would miss a deleted or restored file.
 * @param {string} root
 * @returns {string}
 */
function sourceHash(root) {
  const inputs = [...sourceFolders, ...readdirSync(root).filter((name) => rootInputs.test(name))];
  const hash = createHash('sha256').update(process.env.DUNDERLAND_SITE_URL ?? '');
  for (const file of inputs.flatMap((input) => filesAt(root, input)).sort()) {
    if (/\.test\.\w+$/.test(file)) continue;
    hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/**
 * @param {string} root
 * @returns {boolean}
 */
export function isBuildCurrent(root) {
  const stamp = join(root, stampFile);
  if (!existsSync(stamp) || !existsSync(join(root, 'dist', 'index.html'))) return false;
  return readFileSync(stamp, 'utf8') === sourceHash(root);
}

/**
 * Runs a build and records what it was made from.
 * @param {string} root
 * @param {() => Promise<void>} build
 * @returns {Promise<void>}
 */
export async function stampBuild(root, build) {
  // Hashed first, so that an edit made during the build leaves it stale.
  const hash = sourceHash(root);
  await build();
  writeFileSync(join(root, stampFile), hash);
}

/**
 * @param {string[]} [viteArgs] These may change what is built and where, so they forgo the stamp.
 * @returns {Promise<void>}
 */
export function buildSite(viteArgs = []) {
  const env = { ...process.env, NODE_ENV: 'production' };
  if (viteArgs.length > 0) return runTool('vite', ['build', ...viteArgs], { env });
  return stampBuild(projectRoot, () => runTool('vite', ['build'], { env }));
}
