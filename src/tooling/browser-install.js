import { existsSync, readFileSync } from 'node:fs';
import {
  browserAdvice,
  findBrowser,
  findFirefox,
  findTestBrowser,
  findWebKit,
  firefoxAdvice,
  firefoxForTests,
  headlessShell,
  webKitAdvice,
  webKitForTests,
  webKitPackages,
} from './browser.js';
import { run, runTool } from './processes.js';
import { UserError } from '../server/user-error.js';

/**
 * Ubuntu does not count: its package is a stub for a snap, which containers cannot run.
 * @returns {boolean}
 */
function isRootOnDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/os-release')) return false;
  return /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/**
 * @param {string[]} names
 * @returns {Promise<void>}
 */
async function installDebianPackages(names) {
  console.log(`Installing Debian's ${names.join(', ')} for the browser tests…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One broken source fails the update, yet the install may still work.
  await run('apt-get update', 'apt-get', ['update', '-qq'], { env }).catch(warn);
  const packages = [...names, 'fonts-dejavu-core', 'fonts-liberation'];
  const args = ['install', '-y', '-qq', '--no-install-recommends', ...packages];
  await run('apt-get install', 'apt-get', args, { env });
}

/** @returns {Promise<void>} */
function downloadWithPlaywright() {
  console.log("No browser found. Downloading Playwright's Chromium…");
  return runTool('playwright', ['install', '--no-shell', 'chromium']);
}

/**
 * @param {Error} error
 * @returns {void}
 */
function warn(error) {
  console.warn(error.message);
}

/**
 * Finds a browser, installing one if need be.
 * @returns {Promise<string>} The path of its executable.
 */
export async function ensureBrowser() {
  const { chromium } = await import('@playwright/test');
  // Debian's package goes first because it brings the system libraries that a download lacks.
  const fromDebian = isRootOnDebian() ? [() => installDebianPackages(['chromium'])] : [];
  const installers = [...fromDebian, downloadWithPlaywright];
  let browser = findBrowser(chromium.executablePath());
  for (const install of installers) {
    if (browser) break;
    await install().catch(warn);
    browser = findBrowser(chromium.executablePath());
  }
  if (!browser) throw new UserError(browserAdvice);
  return browser;
}

/**
 * The same, but it prefers the headless shell. Outside CI, any browser spares the install.
 * @returns {Promise<string>}
 */
export async function ensureTestBrowser() {
  const { chromium } = await import('@playwright/test');
  const wanted = process.env.CI || !findBrowser(chromium.executablePath());
  if (!findTestBrowser() && wanted && isRootOnDebian()) {
    await installDebianPackages([headlessShell]).catch(warn);
  }
  return findTestBrowser() ?? ensureBrowser();
}

/**
 * Installs Firefox if it is missing and can be had, and otherwise says what that means.
 * @returns {Promise<void>}
 */
export async function ensureFirefox() {
  if (!findFirefox() && isRootOnDebian()) await installDebianPackages(['firefox-esr']).catch(warn);
  if (!firefoxForTests()) console.warn(`The Firefox tests will be skipped. ${firefoxAdvice}`);
}

/**
 * The same for WebKit.
 * @returns {Promise<void>}
 */
export async function ensureWebKit() {
  if (!findWebKit() && isRootOnDebian()) await installDebianPackages(webKitPackages).catch(warn);
  if (!webKitForTests()) console.warn(`The WebKit tests will be skipped. ${webKitAdvice}`);
}
