import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempProject } from '../server/fixtures/temp-project.ts';

// With no lock file, a script that sets about building fails at its first step.
function npmWithoutLock(...args) {
  const root = tempProject({
    'package.json': JSON.stringify({
      name: 'site',
      version: '1.0.0',
      type: 'module',
      scripts: { prepare: 'node src/tooling/prepare.js' },
    }),
  });
  for (const folder of ['server', 'tooling']) {
    cpSync(join(import.meta.dirname, '..', folder), join(root, 'src', folder), { recursive: true });
  }
  const options = { cwd: root, encoding: 'utf8', shell: process.platform === 'win32' };
  return spawnSync('npm', [...args, '--offline', '--no-package-lock', '--no-audit'], options);
}

test('an install does not build', () => {
  const { status, stdout } = npmWithoutLock('install');
  expect(stdout).toContain('prepare.js');
  expect(status).toBe(0);
});

test('packing does', () => {
  expect(npmWithoutLock('pack').stderr).toContain('Cannot read package-lock.json');
});
