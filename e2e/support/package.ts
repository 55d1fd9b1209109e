import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Runs npm as a user would, without the settings of the npm script that runs the tests. */
export function npm(cwd: string, ...args: string[]) {
  const inherited = /^npm_(package_|lifecycle_|command$|config_(local_prefix|allow_scripts)$)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([k]) => !inherited.test(k)));
  return promisify(execFile)('npm', args, { cwd, env, shell: process.platform === 'win32' });
}

/** `npx dunderland`, which may use only what is installed. */
export const npx = (cwd: string, ...args: string[]) =>
  npm(cwd, 'exec', '--no', '--offline', '--', 'dunderland', ...args);

/** Installs a tarball or a git URL into a new, empty project. */
export async function install(project: string, spec: string) {
  await mkdir(project);
  await writeFile(join(project, 'package.json'), '{ "private": true }');
  return npm(project, 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
}

/** Starts the installed server. It skips npx, which would put a shell between us and it. */
export async function startInstalled(project: string, ...args: string[]) {
  const bin = join(project, 'node_modules/dunderland/src/server/bin.js');
  const child = spawn(process.execPath, [bin, ...args], {
    cwd: project,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    let printed = '';
    child.stdout.on('data', (chunk) => {
      const match = /running at (\S+)\n/.exec((printed += chunk));
      if (match) resolve(match[1]);
    });
    closed.then(() => reject(new Error(`The server ended early.\n${printed}`)), reject);
  });
  async function stop() {
    child.kill();
    await closed;
  }
  return { url, stop };
}
