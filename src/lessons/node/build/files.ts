import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../../text/decode.ts';
import { faultIn } from './errors.ts';

/** Hidden files, editors' backups and Python's caches. */
const STRAY = /^[.#~]|~$|^__pycache__$|^__MACOSX$/;

/** The one way in for a course file. `purpose` tells an author what a missing one should hold. */
export function readText(path: string, purpose: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw faultIn(path, `This file is missing. Add it, with ${purpose}.`);
  }
  const decoded = decodeText(readFileSync(path));
  if (!decoded.ok) throw faultIn(path, decoded.message);
  return decoded.text;
}

export function listFolders(folder: string): string[] {
  return listNames(folder).filter((name) => isFolder(join(folder, name)));
}

/** The `.py` and `.ts` files directly in a folder. */
export function listSources(folder: string): string[] {
  return listNames(folder).filter((name) => /\.(?:py|ts)$/.test(name));
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function listNames(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !STRAY.test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
}
