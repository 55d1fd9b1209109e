import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { binUsage, parseStartOptions } from './start-options.js';
import { UserError } from './user-error.js';

const dir = fileURLToPath(new URL('../../dist', import.meta.url));
const manifest = new URL('../../package.json', import.meta.url);

/** @returns {void} */
function requireBuild() {
  if (existsSync(join(dir, 'index.html'))) return;
  throw new UserError(
    `There is no built site in ${dir}.\n` +
      'In a checkout, run "npm start". If you installed from git, install again without\n' +
      '--ignore-scripts: the "prepare" script builds the site.',
  );
}

/**
 * Serves `dist/` as the command line asks.
 * @param {string[]} args
 * @param {string} [usage]
 * @param {() => void | Promise<void>} [ensureSite] Runs once the flags are known to be good.
 * @returns {Promise<void>}
 */
export async function serve(args, usage = binUsage, ensureSite = requireBuild) {
  const { help, version, ...address } = parseStartOptions(args, usage);
  if (help) return console.log(usage);
  if (version) return console.log(JSON.parse(readFileSync(manifest, 'utf8')).version);
  await ensureSite();
  // Loaded late because it imports packages that may only just have been installed.
  const { serveSite } = await import('./server.js');
  const { url } = await serveSite({ dir, ...address });
  console.log(`\nDunderland is running at ${url}\nPress Ctrl+C to stop.`);
}
