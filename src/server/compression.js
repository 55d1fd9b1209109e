import { readdir, readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

// On the large wasm files level 4 is 6% larger than the default, in half the time.
const gzipLevels = { wasm: 4, text: 9 };

const compressibleTypes = new Map([
  ['.css', 'text/css;charset=utf-8'],
  ['.html', 'text/html;charset=utf-8'],
  ['.js', 'text/javascript;charset=utf-8'],
  ['.json', 'application/json'],
  ['.map', 'application/json'],
  ['.mjs', 'text/javascript;charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.ttf', 'font/ttf'],
  ['.txt', 'text/plain;charset=utf-8'],
  ['.wasm', 'application/wasm'],
]);

/**
 * @param {string} file
 * @returns {string | undefined} The file's media type, if that type is worth compressing.
 */
export function compressibleType(file) {
  return compressibleTypes.get(extname(file));
}

/**
 * @param {string} [acceptEncoding]
 * @returns {boolean}
 */
export function acceptsGzip(acceptEncoding = '') {
  return acceptEncoding
    .split(',')
    .some((coding) => /^\s*gzip\b/i.test(coding) && !/q=0(\.0*)?\s*$/i.test(coding));
}

/**
 * @param {import('node:fs').Stats} stats
 * @returns {string} An entity tag that changes whenever the file does.
 */
export function versionOf(stats) {
  return `W/"${stats.size}-${stats.mtimeMs}-gzip"`;
}

/** Compresses each version of a file once, off the main thread. */
export class GzipCache {
  /** @type {Map<string, { version: string, body: Promise<Buffer> }>} */
  #entries = new Map();

  /**
   * @param {string} file
   * @param {string} version
   * @returns {Promise<Buffer>}
   */
  get(file, version) {
    const cached = this.#entries.get(file);
    if (cached?.version === version) return cached.body;
    // A changed file means a new build, whose hashed names leave the old entries unreachable.
    if (cached) this.#entries.clear();
    const level = extname(file) === '.wasm' ? gzipLevels.wasm : gzipLevels.text;
    const body = readFile(file).then((bytes) => promisify(gzip)(bytes, { level }));
    body.catch(() => this.#entries.delete(file));
    this.#entries.set(file, { version, body });
    return body;
  }

  /**
   * Compresses a folder's files one at a time, ahead of their first request.
   * @param {string} dir
   * @returns {Promise<void>}
   */
  async warm(dir) {
    for (const name of await readdir(dir, { recursive: true })) {
      const file = join(dir, name);
      if (compressibleType(file)) await this.get(file, versionOf(await stat(file)));
    }
  }
}
