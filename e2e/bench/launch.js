// The entry of `npm run bench`. Plain JavaScript, since it runs before any install.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBrowser } from '../../src/tooling/browser-install.js';
import { ensureInstalled } from '../../src/tooling/install.js';
import { nodeVersionProblem } from '../../src/server/node-version.js';
import { projectRoot } from '../../src/tooling/processes.js';
import { buildSite, isBuildCurrent } from '../../src/tooling/site-build.js';
import { UserError } from '../../src/server/user-error.js';

const PARTS = ['keystroke', 'load', 'memory'];
const usage = `Usage: npm run bench -- [options]
  --only <part>  Measure one of: ${PARTS.join(', ')}
  --quick        Take few samples
  --dist <dir>   Measure this build, and build nothing
  --ours         Skip the peers`;

function readOptions() {
  const flag = { type: 'boolean', default: false };
  const text = { type: 'string' };
  const options = { only: text, dist: text, quick: flag, ours: flag, help: flag };
  try {
    const { values } = parseArgs({ options });
    if (values.only !== undefined && !PARTS.includes(values.only)) {
      throw new Error(`There is no part called "${values.only}".`);
    }
    return values;
  } catch (error) {
    throw new UserError(`${error.message}\n\n${usage}`);
  }
}

async function launch() {
  const problem = nodeVersionProblem(process.versions.node);
  if (problem) throw new UserError(problem);
  const { only, dist, quick, ours, help } = readOptions();
  if (help) return console.log(usage);

  // npm moves to the project's root, but the path was typed where the user stood.
  const site = dist ? resolve(process.env.INIT_CWD ?? '', dist) : join(projectRoot, 'dist');
  if (dist && !existsSync(join(site, 'play', 'index.html'))) {
    throw new UserError(`${site} is not a build of the site: it has no play/index.html.`);
  }
  await ensureInstalled();
  const executable = await ensureBrowser();
  if (!dist && !isBuildCurrent(projectRoot)) await buildSite();

  const { register } = await import('tsx/esm/api');
  register();
  const { runBenchmark } = await import('./main.ts');
  await runBenchmark({ site, executable, parts: only ? [only] : PARTS, quick, ours });
}

launch().catch((error) => {
  console.error(error instanceof UserError ? error.message : error);
  process.exit(1);
});
