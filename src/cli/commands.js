import { join } from 'node:path';
import { ensureBrowser } from './browser-install.js';
import { ensureInstalled } from './install.js';
import { projectRoot, runTool } from './processes.js';
import { buildSite, isBuildCurrent } from './site-build.js';
import { parseStartOptions, startUsage } from './start-options.js';
import { UserError } from './user-error.js';

const dist = join(projectRoot, 'dist');

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const commands = {
  async start(args) {
    const { help, ...address } = parseStartOptions(args);
    if (help) return console.log(startUsage);
    await ensureInstalled();
    if (!isBuildCurrent(projectRoot)) await buildSite();
    // Loaded late because it imports packages that may only just have been installed.
    const { serveSite } = await import('./server.js');
    const { url } = await serveSite({ dir: dist, ...address, warm: true });
    console.log(`\nDunderland is running at ${url}\nPress Ctrl+C to stop.`);
  },

  async dev(args) {
    await ensureInstalled();
    await runTool('vite', args, { env: { ...process.env, NODE_ENV: 'development' } });
  },

  async build(args) {
    await ensureInstalled();
    await buildSite(args);
  },

  async test(args) {
    if (args.length > 0) {
      throw new UserError(
        'npm test takes no arguments. To run some of the tests, use\n' +
          '  npx vitest run <file>\n  npx playwright test <file>',
      );
    }
    await ensureInstalled();
    const env = {
      ...process.env,
      NODE_ENV: 'test',
      DUNDERLAND_BROWSER: await ensureBrowser(),
      DUNDERLAND_DIST: dist,
    };
    await buildSite();
    await runTool('vitest', ['run'], { env });
    await runTool('playwright', ['test'], { env });
  },

  async lint() {
    await ensureInstalled();
    await runTool('eslint', ['--max-warnings=0', '.']);
    await runTool('prettier', ['--check', '.']);
    await runTool('tsc', []);
  },

  async format() {
    await ensureInstalled();
    await runTool('prettier', ['--write', '--list-different', '.']);
  },
};

/**
 * @param {string[]} argv The command's name, then its arguments.
 * @returns {Promise<void>}
 */
export async function runCommand([name = '', ...args]) {
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) {
    throw new UserError(`Unknown command "${name}". Use ${Object.keys(commands).join(', ')}.`);
  }
  await command(args);
}
