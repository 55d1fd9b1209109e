import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { stampSite } from '../node/stamp.ts';
import { fileAt, pathWithin, withSlash } from './addresses.ts';
import { FileCache } from './file-cache.ts';

const ROOT = 'https://site.test/sub/';

afterEach(() => vi.unstubAllGlobals());

function built(changes = {}) {
  const files = {
    'index.html': '<html><body></body></html>',
    'page.json': '{"kind":"home"}',
    'assets/big-1.wasm': 'compiler',
    'assets/pyodide-1.wasm': 'python',
    'assets/monaco-1.js': 'editor',
    ...changes,
  };
  const { manifest, stamped } = stampSite(new Map(Object.entries(files)), 'worker');
  return { manifest, files: { ...files, ...Object.fromEntries(stamped) } };
}

function setUp() {
  const stores = {};
  const open = async (name) => {
    const store = (stores[name] ??= new Map());
    return {
      match: async (key) => store.get(key)?.clone(),
      put: async (key, response) => void store.set(key, response),
      keys: async () => [...store.keys()].map((url) => ({ url })),
      delete: async (key) => store.delete(key),
    };
  };
  vi.stubGlobal('caches', { open });
  const cache = new FileCache(ROOT);
  /** Gives the paths that were fetched. */
  async function install({ manifest, files }, extra?) {
    const fetched = [];
    vi.stubGlobal('fetch', async (url) => {
      const path = url.slice(ROOT.length) || 'index.html';
      fetched.push(path);
      return new Response(files[path], { status: path in files ? 200 : 404 });
    });
    await cache.fill(manifest, extra);
    return fetched.sort();
  }
  const read = async ({ manifest }, path) => (await cache.find(fileAt(manifest, path)))?.text();
  return { cache, install, read };
}

it('fetches only what changed, and an extra only once it has been wanted', async () => {
  const { install } = setUp();
  expect(await install(built())).toEqual(['assets/big-1.wasm', 'index.html', 'page.json']);
  expect(await install(built(), 'pyodide')).toEqual(['assets/pyodide-1.wasm']);
  const next = built({ 'assets/pyodide-2.wasm': 'newer python' });
  expect(await install(next)).toEqual(['assets/pyodide-2.wasm', 'index.html', 'page.json']);
});

it('keeps a package, with its types, only once it has been used', async () => {
  const { install } = setUp();
  const paths = ['type-fest', 'types-type-fest', 'zod'].map(
    (name) => `assets/package-${name}-aB3-_678.json`,
  );
  const site = built(Object.fromEntries(paths.map((path) => [path, path])));
  expect(await install(site)).toEqual(['assets/big-1.wasm', 'index.html', 'page.json']);
  expect(await install(site, 'package-type-fest')).toEqual(paths.slice(0, 2));
});

it.each(['index.html', 'page.json'])('refuses %s of another build', async (path) => {
  const { install, read } = setUp();
  const [old, next] = [built(), built({ 'assets/big-1.wasm': 'changed' })];
  await install(old);
  const mixed = { ...next, files: { ...next.files, [path]: old.files[path] } };
  await expect(install(mixed)).rejects.toThrow(`${path} is not of build`);
  expect(await read(old, path)).toBe(old.files[path]);
  expect(await read(next, path)).toBeUndefined();
  expect(await install(next)).toEqual([path]);
});

it('accepts a page that the host has added to', async () => {
  const { install, read } = setUp();
  const site = built();
  site.files['index.html'] = site.files['index.html'].replace(
    '</body>',
    '<script></script></body>',
  );
  await install(site);
  expect(await read(site, '')).toContain('<script>');
});

it('drops a build, but not the files it shares', async () => {
  const { cache, install, read } = setUp();
  const [old, next] = [built(), built({ 'page.json': '{"kind":"play"}' })];
  await install(old);
  await install(next);
  await cache.dropAllBut([next.manifest]);
  expect(await read(old, 'page.json')).toBeUndefined();
  expect(await read(next, 'assets/big-1.wasm')).toBe('compiler');
});

it('finds a page whatever its query and fragment', () => {
  const { manifest } = built({ 'play/index.html': '<html></html>' });
  fc.assert(
    fc.property(fc.webQueryParameters(), fc.webFragments(), (query, fragment) => {
      const url = withSlash(`${ROOT}play?${query}#${fragment}`);
      expect(url).toBe(new URL(`${ROOT}play/?${query}#${fragment}`).href);
      expect(fileAt(manifest, pathWithin(ROOT, url)).path).toBe('play/index.html');
    }),
    { seed: 1 },
  );
  expect(fileAt(manifest, 'constructor')).toBeUndefined();
  expect(pathWithin(ROOT, 'https://site.test/subway/')).toBeUndefined();
});
