import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../server/user-error.js';
import { ensureFirefox, ensureTestBrowser, ensureWebKit } from './browser-install.js';
import { ensureInstalled } from './install.js';
import { projectRoot, runNpm, runTool } from './processes.js';
import { buildSite, isBuildCurrent } from './site-build.js';

const extrasOnly = '--extras-only';
const noGitInstall = '--no-git-install';
const advice =
  'To run some of the tests, use\n  npx vitest run <file>\n  npx playwright test <file>';

/** @returns {Promise<NodeJS.ProcessEnv>} The test runners' environment. */
async function installForTests() {
  await ensureInstalled();
  return {
    ...process.env,
    NODE_ENV: 'test',
    DUNDERLAND_BROWSER: await ensureTestBrowser(),
    DUNDERLAND_DIST: join(projectRoot, 'dist'),
  };
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<void>}
 */
async function runMainTests(env) {
  await buildSite();
  await runTool('vitest', ['run', '--project=unit'], { env });
  await runTool('playwright', ['test', '--project=chromium'], { env });
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<void>}
 */
async function runExtraTests(env) {
  if (!isBuildCurrent(projectRoot)) await buildSite();
  await runTool('vitest', ['run', '--project=extra-proofs'], { env });
  await runTool('playwright', ['test', '--project=extra-*'], { env });
}

/** @returns {Promise<void>} */
async function runGitInstallTest() {
  if (existsSync(join(projectRoot, '.git'))) await runNpm(['run', 'test:git-install']);
  else console.warn('The install from git is not tested, since this folder is not a git checkout.');
}

/**
 * `npm test`: the unit tests, then the browser tests in Chromium.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function test(args) {
  if (args.length > 0) throw new UserError(`npm test takes no arguments. ${advice}`);
  await runMainTests(await installForTests());
}

/**
 * `npm run test:all`: what `npm test` runs, then the trace's proofs, the slower journeys, the other
 * browsers and the package's installs.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function testAll(args) {
  if (args.some((arg) => arg !== extrasOnly && arg !== noGitInstall)) {
    throw new UserError(
      `npm run test:all takes only ${extrasOnly}, which skips what npm test runs, and ${noGitInstall}. ${advice}`,
    );
  }
  const env = await installForTests();
  await ensureFirefox();
  await ensureWebKit();
  if (!args.includes(extrasOnly)) await runMainTests(env);
  await runExtraTests(env);
  if (!args.includes(noGitInstall)) await runGitInstallTest();
}

/**
 * `npm run test:course`: every lesson's files in the browser, then its mutants.
 * @returns {Promise<void>}
 */
export async function testCourse() {
  const env = await installForTests();
  if (!isBuildCurrent(projectRoot)) await buildSite();
  await runTool('playwright', ['test', '--project=whole-course'], { env });
  await runNpm(['run', 'lessons', '--', '--mutate']);
}
