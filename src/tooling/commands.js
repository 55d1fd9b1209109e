import { join } from 'node:path';
import { ensureBrowser, ensureFirefox } from './browser-install.js';
import { ensureInstalled } from './install.js';
import { projectRoot, runTool } from './processes.js';
import { serve } from '../server/serve.js';
import { buildSite, isBuildCurrent } from './site-build.js';
import { startUsage } from '../server/start-options.js';
import { UserError } from '../server/user-error.js';

const dist = join(projectRoot, 'dist');

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const commands = {
  start: (args) =>
    serve(args, startUsage, async () => {
      await ensureInstalled();
      if (!isBuildCurrent(projectRoot)) await buildSite();
    }),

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
    await ensureFirefox();
    await buildSite();
    await runTool('vitest', ['run'], { env });
    await runTool('playwright', ['test'], { env });
  },

  async lint() {
    await ensureInstalled();
    await runTool('eslint', ['--max-warnings=0', '.']);
    await runTool('prettier', ['--check', '.']);
    await runTool('tsc', ['--build']);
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
