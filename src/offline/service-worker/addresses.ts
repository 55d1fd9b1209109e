import type { Manifest } from '../shared/protocol.ts';

/** One version of one file. */
export interface SiteFile {
  path: string;
  digest: string;
  build: string;
}

/** The file that a path from the site's root names in this build, if any. */
export function fileAt({ build, files }: Manifest, address: string): SiteFile | undefined {
  const path = address === '' || address.endsWith('/') ? `${address}index.html` : address;
  const digest = Object.hasOwn(files, path) ? files[path] : undefined;
  return digest === undefined ? undefined : { path, digest, build };
}

export function filesOf({ build, files }: Manifest): SiteFile[] {
  return Object.entries(files).map(([path, digest]) => ({ path, digest, build }));
}

/** The path from `root`, without query or fragment. An address outside the site has none. */
export function pathWithin(root: string, url: string): string | undefined {
  const { origin, pathname } = new URL(url);
  const address = origin + pathname;
  return address.startsWith(root) ? address.slice(root.length) : undefined;
}

export function withSlash(url: string): string {
  const target = new URL(url);
  target.pathname += '/';
  return target.href;
}
