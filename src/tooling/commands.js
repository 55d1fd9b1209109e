import { ensureInstalled } from './install.js';
import { projectRoot, runNpm, runTogether, runTool } from './processes.js';
import { test, testAll, testCourse } from './run-tests.js';
import { serve } from '../server/serve.js';
import { buildSite, isBuildCurrent } from './site-build.js';
import { flagHelp } from '../server/start-options.js';
import { UserError } from '../server/user-error.js';

const startUsage = `Usage: npm start -- [options]

Installs and builds what is lacking, then serves the site.

${flagHelp}`;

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

  test,

  'test:all': testAll,

  'test:course': testCourse,

  async lint() {
    await ensureInstalled();
    await runTogether([
      runTool('eslint', ['--max-warnings=0', '.']),
      runTool('prettier', ['--check', '.']),
      runTool('tsc', ['--build']),
      runTool('knip', ['--no-progress']),
      runNpm(['run', 'lint:python']),
    ]);
  },

  async format() {
    await ensureInstalled();
    await runTool('prettier', ['--write', '--list-different', '.']);
    await runTool('tsx', ['src/tooling/ruff.ts', '--write']);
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
