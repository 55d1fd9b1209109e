import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, runNpm } from './processes.js';
import { UserError } from '../server/user-error.js';

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/**
 * @param {string} root
 * @returns {Record<string, LockedPackage>} The packages, keyed by their folders.
 */
function readLock(root) {
  try {
    return JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages;
  } catch (error) {
    throw new UserError(`Cannot read package-lock.json. Restore it and try again.\n${error}`);
  }
}

/**
 * @param {string} dir
 * @returns {string | undefined}
 */
function installedVersion(dir) {
  try {
    return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).version;
  } catch {
    return undefined;
  }
}

/**
 * Whether node_modules holds every package of the lock file at its locked version.
 * @param {string} root
 * @returns {boolean}
 */
export function satisfiesLock(root) {
  const packages = Object.entries(readLock(root)).filter(([folder]) => folder !== '');
  // npm writes this file last, so an interrupted first install lacks it.
  if (!existsSync(join(root, 'node_modules', '.package-lock.json'))) return false;
  return packages.every(([folder, locked]) => {
    const version = installedVersion(join(root, folder));
    // Optional packages are mostly other platforms' binaries.
    return version === undefined ? locked.optional === true : version === locked.version;
  });
}

/** @returns {Promise<void>} */
export async function ensureInstalled() {
  if (satisfiesLock(projectRoot)) return;
  console.log('Installing dependencies…');
  // Not `npm ci`: that empties node_modules first, even one shared through a symlink.
  const install = ['install', '--no-save', '--include=dev', '--no-audit', '--no-fund'];
  // An outer npm passes its own flags down, as in `npm pack --dry-run`.
  await runNpm([...install, '--dry-run=false', '--global=false']);
}
