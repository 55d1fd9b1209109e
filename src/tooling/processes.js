import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UserError } from '../server/user-error.js';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {import('node:child_process').SpawnOptions} SpawnOptions */

/**
 * Runs a program on this terminal, and rejects unless it succeeds.
 * @param {string} label What to call the program if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(label, program, args, options) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: projectRoot, stdio: 'inherit', ...options });
    // Ctrl+C reaches the child through the terminal, but a supervisor's signal reaches only us.
    const forwardSignal = child.kill.bind(child, 'SIGTERM');
    process.once('SIGTERM', forwardSignal);
    child.on('error', (error) => reject(new UserError(`Cannot run ${label}: ${error.message}`)));
    child.on('close', (code, signal) => {
      process.off('SIGTERM', forwardSignal);
      if (code === 0) resolve();
      else reject(new UserError(`${label} failed (${signal ?? `exit code ${code}`}).`));
    });
  });
}

/**
 * Waits for commands that use one core each. All of them end before the first failure is thrown.
 * @param {Promise<void>[]} running
 * @returns {Promise<void>}
 */
export async function runTogether(running) {
  await Promise.allSettled(running);
  await Promise.all(running);
}

const toolPackages = {
  eslint: 'eslint',
  knip: 'knip',
  playwright: '@playwright/test',
  prettier: 'prettier',
  tsc: 'typescript',
  tsx: 'tsx',
  vite: 'vite',
  vitest: 'vitest',
};

/**
 * Runs an installed tool's script with this Node, since Windows's `.cmd` shims need a shell.
 * @param {keyof typeof toolPackages} tool
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function runTool(tool, args, options) {
  const dir = join(projectRoot, 'node_modules', toolPackages[tool]);
  /** @type {{ bin: string | Record<typeof tool, string> }} */
  const { bin } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const script = join(dir, typeof bin === 'string' ? bin : bin[tool]);
  return run(tool, process.execPath, [script, ...args], options);
}

/**
 * Runs the npm that started us, or else the one on PATH.
 * @param {string[]} args Plain words: on Windows they may pass through a shell.
 * @param {SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function runNpm(args, options) {
  const label = `npm ${args[0]}`;
  const script = process.env.npm_execpath ?? '';
  return basename(script) === 'npm-cli.js'
    ? run(label, process.execPath, [script, ...args], options)
    : run(label, 'npm', args, { shell: process.platform === 'win32', ...options });
}
