import { extraOf, type Extra, type Manifest } from '../shared/protocol.ts';
import { filesOf, type SiteFile } from './addresses.ts';
import { verified } from './verify.ts';

/** Fewer than a browser's six connections, so that the page always has some. */
const DOWNLOADS_AT_ONCE = 3;

/**
 * The files of every build in use. Each is kept under its digest, so builds share what has not
 * changed, and installing one never alters another.
 */
export class FileCache {
  readonly #root: string;
  readonly #arriving = new Map<string, Promise<void>>();

  constructor(root: string) {
    this.#root = root;
  }

  async find(file: SiteFile): Promise<Response | undefined> {
    return (await this.#open('files')).match(this.#keyOf(file));
  }

  /** Keeps a download that is already under way, if it proves to be `file`. */
  keep(file: SiteFile, download: Promise<Response>): Promise<void> {
    const key = this.#keyOf(file);
    const arriving = download
      .then(async (response) => {
        const copy = await verified(file, response);
        await (await this.#open('files')).put(key, copy);
      })
      .finally(() => this.#arriving.delete(key));
    this.#arriving.set(key, arriving);
    return arriving;
  }

  /** Fetches what a build lacks. An extra is left out, unless it is `wanted` or has been before. */
  async fill(manifest: Manifest, wanted?: Extra): Promise<void> {
    const kept = new Set(await this.#keys());
    const extras = new Set([undefined, wanted, ...[...kept].map(extraOf)]);
    const missing = filesOf(manifest).filter(
      (file) => !kept.has(this.#keyOf(file)) && extras.has(extraOf(file.path)),
    );
    const work = async (): Promise<void> => {
      for (let file; (file = missing.shift());) await this.#obtain(file);
    };
    const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  async record(manifest: Manifest): Promise<void> {
    await (await this.#open('builds')).put(this.#root + manifest.build, Response.json(manifest));
  }

  /** The recorded builds, the latest last. */
  async builds(): Promise<Manifest[]> {
    const responses = await (await this.#open('builds')).matchAll();
    return Promise.all(responses.map((response) => response.json() as Promise<Manifest>));
  }

  async dropAllBut(needed: Manifest[]): Promise<void> {
    const drop = async (name: 'files' | 'builds', keys: string[]): Promise<void> => {
      const cache = await this.#open(name);
      const wanted = new Set(keys);
      for (const { url } of await cache.keys()) if (!wanted.has(url)) await cache.delete(url);
    };
    await drop(
      'files',
      needed.flatMap(filesOf).map((file) => this.#keyOf(file)),
    );
    await drop(
      'builds',
      needed.map(({ build }) => this.#root + build),
    );
  }

  async #obtain(file: SiteFile): Promise<void> {
    await this.#arriving.get(this.#keyOf(file))?.catch(() => {});
    if (await this.find(file)) return;
    const url = this.#root + file.path.replace(/(^|\/)index\.html$/, '$1');
    const download = (cache: RequestCache): Promise<void> =>
      this.keep(file, fetch(url, { cache, priority: 'low' }));
    // The browser often has the file from the page's own request, but its copy may be stale.
    await download('force-cache').catch(() => download('reload'));
  }

  async #keys(): Promise<string[]> {
    return (await (await this.#open('files')).keys()).map(({ url }) => url);
  }

  #keyOf({ path, digest }: SiteFile): string {
    return new URL(`${path}?${digest}`, this.#root).href;
  }

  /** Named after the root, since one origin may hold several copies of the site. */
  #open(name: 'files' | 'builds'): Promise<Cache> {
    return caches.open(`dunderland:${name}:${this.#root}`);
  }
}
