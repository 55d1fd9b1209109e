import { cp, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { install, npm, npx, startInstalled } from './support/package.ts';
import { dist } from './support/plain-server.ts';

test.describe.configure({ mode: 'serial' });

let scratch, project, packed;

test.beforeAll(async () => {
  test.setTimeout(180_000);
  scratch = await mkdtemp(join(tmpdir(), 'dunderland-'));
  project = join(scratch, 'project');
  // A copy, since the build under test need not be the checkout's own dist/.
  const source = join(scratch, 'source');
  for (const name of await readdir('.')) {
    if (/^(\.git|node_modules|dist|test-results)$/.test(name)) continue;
    await cp(name, join(source, name), { recursive: true });
  }
  await cp(dist, join(source, 'dist'), { recursive: true });
  [packed] = JSON.parse((await npm(source, 'pack', '--ignore-scripts', '--json')).stdout);
  await install(project, join(source, packed.filename));
});

test.afterAll(() => rm(scratch, { recursive: true, force: true }));

test('user installs only the site, its server and its licences', async () => {
  const wanted = /^(dist\/[^.]|src\/server\/[\w-]+\.js$|package\.json$|README\.md$)/;
  expect(packed.files.filter(({ path }) => !wanted.test(path))).toEqual([]);
  const installed = await readdir(join(project, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.')).sort()).toEqual([
    '@polka',
    'dunderland',
    'mrmime',
    'sirv',
    'totalist',
  ]);
  const notices = await readFile(
    join(project, 'node_modules/dunderland/dist/licences.txt'),
    'utf8',
  );
  // One for each way into the site: page, worker, inline script, font and copied file.
  expect(notices.match(/(?<=^={80}\n)\S+/gm)).toEqual(
    expect.arrayContaining([
      'react',
      'typescript',
      'fastest-levenshtein',
      '@fontsource/jetbrains-mono',
      'pyodide',
    ]),
  );
});

test('user can ask npx dunderland for help and its version', async () => {
  expect((await npx(project, '--help')).stdout).toMatch(/^Usage: dunderland[^]*--port[^]*--host/);
  expect((await npx(project, '--version')).stdout.trim()).toBe(packed.version);
});

test('user gets a compressed, cached site on the port they choose', async ({ request }) => {
  const first = await startInstalled(project, '--port', '0');
  const { hostname, port } = new URL(first.url);
  const busy = await npx(project, '--port', port).catch((error) => error);
  await first.stop();
  expect(hostname).toBe('127.0.0.1');
  expect(busy.code).toBe(1);
  expect(busy.stderr).toContain(`Port ${port} is already in use. Choose another with --port`);

  // Only Linux has a second loopback address without being set up for it.
  const host = process.platform === 'linux' ? '127.0.0.2' : 'localhost';
  const { url, stop } = await startInstalled(project, '--port', port, '--host', host);
  try {
    expect(url).toBe(`http://${host}:${port}/`);
    const home = await request.get(url);
    expect(home.headers()).toMatchObject({
      'content-encoding': 'gzip',
      'cache-control': 'no-cache',
    });
    const again = await request.get(url, { headers: { 'If-None-Match': home.headers().etag } });
    expect(again.status()).toBe(304);
    const script = await request.get(url + /assets\/[^"]+\.js/.exec(await home.text())[0]);
    expect(script.headers()).toMatchObject({
      'content-encoding': 'gzip',
      'cache-control': 'public,max-age=31536000,immutable',
    });
  } finally {
    await stop();
  }
});

test('user is told when the package came without its site', async () => {
  await rm(join(project, 'node_modules/dunderland/dist/index.html'));
  await expect(npx(project, '--port', '0')).rejects.toThrow('There is no built site');
});
