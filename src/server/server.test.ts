import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { tempProject, writeFiles } from './fixtures/temp-project.ts';
import { serveSite } from './server.js';

const gzip = { 'accept-encoding': 'gzip, br' };
const wasm = 'wasm'.repeat(1000);

/** The files, each with the compressed copy that a build would write. */
const withCopies = (files) => ({
  ...files,
  ...Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${name}.gz`, gzipSync(text)]),
  ),
});

async function start(base?: string) {
  const root = tempProject({
    'outside.txt': 'outside',
    'dist/.source-hash': 'hidden',
    'dist/404.html': 'lost',
    'dist/play/index.html': 'play',
    'dist/50% & é.png': 'odd',
    'dist/assets/plain.js': 'plain',
    ...withCopies({
      'dist/index.html': 'home',
      'dist/assets/esbuild-Ab_d-123.wasm': wasm,
      'dist/a.js': 'é',
      'dist/a.css': 'é',
      'dist/a.txt': 'é',
      'dist/a.json': 'é',
      'dist/a.html': 'é',
      'dist/a.svg': 'é',
    }),
  });
  const dir = join(root, 'dist');
  const { url, close } = await serveSite({ dir, base });
  onTestFinished(close);
  // Unlike fetch, this sends the path untouched and leaves the body compressed.
  async function get(path: string, headers = {}, method = 'GET') {
    const [response] = await once(request(url, { path, headers, method }).end(), 'response');
    const bytes = await buffer(response);
    const zipped = response.headers['content-encoding'] === 'gzip' && bytes.length > 0;
    const text = String(zipped ? gunzipSync(bytes) : bytes);
    return { ...response.headers, status: response.statusCode, text, size: bytes.length };
  }
  return { dir, url, get };
}

test('serves pages on loopback, whatever their names', async () => {
  const { url, get } = await start();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await get('/')).toMatchObject({ status: 200, text: 'home' });
  expect(await get('/play/?a=1')).toMatchObject({ status: 200, text: 'play' });
  expect(await get(`/${encodeURIComponent('50% & é.png')}`)).toMatchObject({ text: 'odd' });
});

test('adds the slash to a folder, keeping the query and the host', async () => {
  const { get } = await start();
  expect(await get('/play?a=1?b')).toMatchObject({ status: 302, location: '/play/?a=1?b' });
  expect(await get('//play')).toMatchObject({ status: 302, location: '/play/' });
});

test('sends the compressed copy to those who accept it', async () => {
  const { get } = await start();
  const path = '/assets/esbuild-Ab_d-123.wasm';
  const expected = { text: wasm, 'content-type': 'application/wasm', vary: 'Accept-Encoding' };
  const zipped = await get(path, gzip);
  expect(zipped).toMatchObject(expected);
  expect(zipped.size).toBeLessThan(100);
  expect(await get(path, { 'accept-encoding': 'gzip;q=0' })).toMatchObject({
    ...expected,
    size: 4000,
  });
  expect(await get(path, gzip, 'HEAD')).toMatchObject({ status: 200, size: 0 });
});

test('sends the file itself when it has no compressed copy', async () => {
  const { get } = await start();
  expect(await get('/assets/plain.js', gzip)).toMatchObject({ text: 'plain', size: 5 });
});

test.each([
  ['/a.js', 'text/javascript;charset=utf-8'],
  ['/a.css', 'text/css;charset=utf-8'],
  ['/a.txt', 'text/plain;charset=utf-8'],
  ['/a.html', 'text/html;charset=utf-8'],
  ['/a.json', 'application/json'],
  ['/a.svg', 'image/svg+xml'],
])('sends %s as %s, compressed or not', async (path, type) => {
  const { get } = await start();
  const expected = { text: 'é', 'content-type': type };
  expect(await get(path)).toMatchObject(expected);
  expect(await get(path, gzip)).toMatchObject({ ...expected, 'content-encoding': 'gzip' });
});

test.each([{}, gzip])('caches hashed files for good and revalidates the rest: %o', async (sent) => {
  const { get } = await start();
  expect((await get('/assets/esbuild-Ab_d-123.wasm', sent))['cache-control']).toMatch('immutable');
  expect((await get('/assets/plain.js', sent))['cache-control']).toBe('no-cache');
  expect((await get('/assets/gone-Ab_d-123.js', sent))['cache-control']).toBe('no-store');
  const home = await get('/', sent);
  expect(home['cache-control']).toBe('no-cache');
  expect(await get('/', { ...sent, 'if-none-match': home.etag })).toMatchObject({ status: 304 });
});

test.each([
  '/nope',
  '/assets/',
  '/index.html/',
  '/index.html.gz',
  '/.source-hash',
  '/%2e%2e/outside.txt',
])('answers %s with the 404 page', async (path) => {
  const { get } = await start();
  expect(await get(path)).toMatchObject({ status: 404, text: 'lost' });
});

test.each(['/%', '/%E0%A4%A', '/a%00', '/a%2Fb', '/a%5Cb'])('calls %s malformed', async (path) => {
  const { get } = await start();
  expect(await get(path)).toMatchObject({ status: 400, text: 'This address is malformed.' });
});

test('answers any address without failing', async () => {
  const { get } = await start();
  const piece = fc.constantFrom('/', '..', '.', '%', '%2e', '?', '#', '\\', 'play', 'outside.txt');
  const property = fc.asyncProperty(fc.array(piece), async (pieces) => {
    const { status, text } = await get(`/${pieces.join('')}`);
    expect([200, 302, 400, 404]).toContain(status);
    expect(text).not.toBe('outside');
  });
  await fc.assert(property, { seed: 1 });
});

test('ignores ranges and refuses other methods', async () => {
  const { get } = await start();
  expect(await get('/', { range: 'bytes=3-1' })).toMatchObject({ status: 200, text: 'home' });
  expect(await get('/', { ...gzip, range: 'bytes=0-1' })).toMatchObject({
    status: 200,
    text: 'home',
  });
  expect(await get('/', {}, 'POST')).toMatchObject({ status: 405, allow: 'GET, HEAD' });
});

test('serves under a sub-path, and only there', async () => {
  const { url, get } = await start('a/b');
  expect(new URL(url).pathname).toBe('/a/b/');
  expect(await get('/a/b/play/')).toMatchObject({ status: 200, text: 'play' });
  expect(await get('/a/b/', gzip)).toMatchObject({ text: 'home', 'content-encoding': 'gzip' });
  expect(await get('/a/b/play?x')).toMatchObject({ location: '/a/b/play/?x' });
  expect(await get('/a/b')).toMatchObject({ location: '/a/b/' });
  expect(await get('/')).toMatchObject({ location: '/a/b/' });
  expect(await get('/play/')).toMatchObject({ status: 404 });
});

test.each([{}, gzip])('follows a rebuild: %o', async (sent) => {
  const { dir, get } = await start();
  expect(await get('/', sent)).toMatchObject({ text: 'home' });
  rmSync(dir, { recursive: true });
  expect(await get('/', sent)).toMatchObject({ status: 404, text: 'Not found.' });
  writeFiles(dir, withCopies({ 'index.html': 'new home', 'new.js': 'new' }));
  expect(await get('/', sent)).toMatchObject({ text: 'new home' });
  expect(await get('/new.js', sent)).toMatchObject({ text: 'new' });
});

test('names a busy port', async () => {
  const { dir, url } = await start();
  const port = Number(new URL(url).port);
  await expect(serveSite({ dir, port })).rejects.toThrow(`Port ${port} is already in use`);
});
