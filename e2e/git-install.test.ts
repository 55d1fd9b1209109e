// Each test installs every development package and builds, so only `npm run test:all` runs this file.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { install, npm, npx, startInstalled } from './support/package.ts';

const scratch = mkdtempSync(join(tmpdir(), 'dunderland-'));
const clone = join(scratch, 'clone');
execFileSync('git', ['clone', '--quiet', '.', clone]);
after(() => rmSync(scratch, { recursive: true, force: true }));

async function assertServes(project: string) {
  assert.match((await npx(project, '--help')).stdout, /^Usage: dunderland/);
  assert.equal(existsSync(join(project, 'node_modules/vite')), false);
  const { url, stop } = await startInstalled(project, '--port', '0');
  try {
    const html = await (await fetch(`${url}play/`)).text();
    assert.match(html, /<title>Playground/);
    const script = await fetch(url + /assets\/[^"]+\.js/.exec(html)[0], { method: 'HEAD' });
    assert.equal(script.status, 200);
  } finally {
    await stop();
  }
}

describe('installing from source', { concurrency: true }, () => {
  test('user can install from a git URL', async (t) => {
    const project = join(scratch, 'from-git');
    const { stderr } = await install(project, `git+${pathToFileURL(clone)}`);
    if (stderr) t.diagnostic(stderr);
    await assertServes(project);
  });

  test('user can pack a fresh clone that has nothing installed', async (t) => {
    const [{ filename, size, unpackedSize }] = JSON.parse(
      (await npm(clone, 'pack', '--json')).stdout,
    );
    t.diagnostic(`${size} bytes packed, ${unpackedSize} unpacked`);
    const project = join(scratch, 'from-tarball');
    await install(project, join(clone, filename));
    await assertServes(project);
  });
});
