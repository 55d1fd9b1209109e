/** What the build, the pages and the service worker agree on. */

export const WORKER_FILE = 'sw.js';
export const NOT_FOUND_FILE = '404.html';
/** Names the build whose version of a data file a tab wants. Only the service worker reads it. */
export const BUILD_HEADER = 'Dunderland-Build';
/** A tab holds a lock named by this and its build, so that the build's files are kept. */
export const BUILD_LOCK_PREFIX = 'dunderland:build:';

export interface Manifest {
  build: string;
  /** The SHA-256 of each file, in hex, by its path from the site's root. */
  files: Record<string, string>;
}

/** Large parts that many readers never need, by how their files' names begin. */
const EXTRAS = ['pyodide', 'monaco'] as const;
/** Each package is an extra of its own, which holds its code and its types. */
const PACKAGE_FILE = /^package-(?:types-)?(.+)-[\w-]{8}\.json/;
export type Extra = (typeof EXTRAS)[number] | `package-${string}`;

export function extraOf(path: string): Extra | undefined {
  const file = `/${path}`.split('/assets/').at(-1) ?? '';
  const name = PACKAGE_FILE.exec(file)?.[1];
  return name ? `package-${name}` : EXTRAS.find((extra) => file.startsWith(extra));
}

/** `build` is answered on the message's port. An extra's name asks for it to be kept. */
export type Command = 'build' | 'activate' | 'tidy' | Extra;

/** The attribute by which a page's HTML names its build. */
export const stampOf = (build: string): string => `data-build="${build}"`;
