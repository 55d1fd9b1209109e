import { createHash } from 'node:crypto';
import { stampOf, type Manifest } from '../shared/protocol.ts';

type Content = string | Uint8Array;

export interface StampedSite {
  manifest: Manifest;
  /** The files that now name the build, by path. */
  stamped: Map<string, string>;
}

const digestOf = (content: Content): string => createHash('sha256').update(content).digest('hex');

/** Names a build after its content, and writes that name into each page and each `page.json`. */
export function stampSite(site: Map<string, Content>, workerCode: string): StampedSite {
  const sorted = [...site].sort(([one], [other]) => (one < other ? -1 : 1));
  const files = Object.fromEntries(sorted.map(([path, content]) => [path, digestOf(content)]));
  const build = digestOf(JSON.stringify(files) + workerCode).slice(0, 16);
  const stamped = new Map<string, string>();
  for (const [path, content] of sorted) {
    const text = stamp(path, content, build);
    if (text === undefined) continue;
    stamped.set(path, text);
    files[path] = digestOf(text);
  }
  return { manifest: { build, files }, stamped };
}

function stamp(path: string, content: Content, build: string): string | undefined {
  const text = (): string => Buffer.from(content).toString();
  if (/(?:^|\/)page\.json$/.test(path)) {
    return JSON.stringify({ ...(JSON.parse(text()) as object), build });
  }
  if (!path.endsWith('.html')) return undefined;
  if (!/<html\b.*<\/html>/s.test(text()))
    throw new Error(`${path} has no <html> element to stamp.`);
  return text().replace(/<html\b/, `<html ${stampOf(build)}`);
}
