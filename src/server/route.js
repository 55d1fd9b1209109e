import { stat } from 'node:fs/promises';
import { join } from 'node:path';

/** @typedef {{ kind: 'file', path: string } | { kind: 'redirect', location: string } | { kind: 'missing' | 'malformed' }} Route */

/**
 * @param {string[]} segments
 * @returns {string} The segments as a URL path, with no slash at its end.
 */
function toPath(segments) {
  return segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');
}

/**
 * @param {string} base
 * @returns {string} The base as a URL path, with a slash at each end.
 */
export function basePath(base) {
  return `${toPath(base.split('/').filter(Boolean))}/`;
}

/**
 * @param {string} path
 * @returns {string[] | undefined}
 */
function decodeSegments(path) {
  if (!path.startsWith('/')) return undefined;
  try {
    const segments = path.split('/').filter(Boolean).map(decodeURIComponent);
    return segments.some((segment) => /[/\\\0]/.test(segment)) ? undefined : segments;
  } catch {
    return undefined;
  }
}

/**
 * Decides what a request's target names, looking at the disk each time so that rebuilds show.
 * @param {string} target
 * @param {{ dir: string, base: string }} site
 * @returns {Promise<Route>}
 */
export async function route(target, { dir, base }) {
  const [path = ''] = target.split('?', 1);
  const query = target.slice(path.length);
  const segments = decodeSegments(path);
  if (!segments) return { kind: 'malformed' };

  const prefix = base.split('/').filter(Boolean);
  if (segments.length === 0 && prefix.length > 0) {
    return { kind: 'redirect', location: basePath(base) + query };
  }
  const isUnderBase = prefix.every((name, index) => segments[index] === name);
  const names = segments.slice(prefix.length);
  // This covers `..` as well as hidden files.
  if (!isUnderBase || names.some((name) => name.startsWith('.'))) return { kind: 'missing' };
  // A compressed copy is sent only under its original's name.
  if (names.at(-1)?.endsWith('.gz')) return { kind: 'missing' };

  if (path.endsWith('/')) names.push('index.html');
  const file = join(dir, ...names);
  const stats = await stat(file).catch(() => undefined);
  if (stats?.isFile()) return { kind: 'file', path: toPath(names) };

  const index = await stat(join(file, 'index.html')).catch(() => undefined);
  if (index?.isFile()) return { kind: 'redirect', location: `${toPath(segments)}/${query}` };
  return { kind: 'missing' };
}
