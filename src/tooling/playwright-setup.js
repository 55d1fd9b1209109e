import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { browserAdvice, findBrowser, findTestBrowser } from './browser.js';
import { projectRoot } from './processes.js';
import { serveSite } from '../server/server.js';
import { UserError } from '../server/user-error.js';

/**
 * Serves the build for one Playwright run. Playwright wants this as the default export.
 * @returns {Promise<() => Promise<void>>} The teardown.
 */
export default async function serveForTests() {
  if (!findTestBrowser() && !findBrowser(chromium.executablePath()))
    throw new UserError(browserAdvice);
  const dir = resolve(projectRoot, process.env.DUNDERLAND_DIST ?? 'dist');
  if (!existsSync(join(dir, 'index.html'))) {
    throw new UserError(`There is no built site in ${dir}. Run "npm run build" first.`);
  }
  const { url, close } = await serveSite({ dir });
  // Workers start after this and read the config afresh, which makes it their base URL.
  process.env.DUNDERLAND_URL = url;
  return close;
}
