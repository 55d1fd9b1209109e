import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { UserError } from '../server/user-error.js';

/** Debian's package and command. It starts a tab with a third less work than the whole browser. */
export const headlessShell = 'chromium-headless-shell';

export const webKitPackages = ['webkit2gtk-driver', 'xvfb', 'xauth', 'dbus-x11'];

export const browserAdvice = `The browser tests need Chrome, Chromium or Edge, and none was found. Do one of these:
  - install one (on Debian: sudo apt-get install chromium)
  - run: npx playwright install chromium
  - set DUNDERLAND_BROWSER to the path of a browser's executable`;

export const firefoxAdvice = `No Firefox was found. Do one of these:
  - install it (on Debian: sudo apt-get install firefox-esr)
  - set DUNDERLAND_FIREFOX to the path of its executable`;

export const webKitAdvice = `WebKit's driver, or a command that it needs, was not found. The WebKit tests run on Linux,
with WebKitWebDriver, xvfb-run, xauth and dbus-run-session. Do one of these:
  - install them (on Debian: sudo apt-get install ${webKitPackages.join(' ')})
  - if only the driver is not on PATH, set DUNDERLAND_WEBKIT to the path of its executable`;

const commandNames = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'msedge',
];

/**
 * @typedef {object} Machine
 * @property {NodeJS.ProcessEnv} env
 * @property {NodeJS.Platform} platform
 * @property {(path: string) => boolean} canRun
 */

/**
 * @param {string} path
 * @returns {boolean}
 */
function canRun(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * @param {string} name
 * @param {Machine} machine
 * @returns {string[]}
 */
function placesOnPath(name, { env, platform }) {
  const path = platform === 'win32' ? win32 : posix;
  const file = platform === 'win32' && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  const dirs = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return dirs.map((dir) => path.join(dir, file));
}

/**
 * @param {Machine} machine
 * @returns {string[]}
 */
function usualPlaces({ env, platform }) {
  if (platform === 'win32') {
    const apps = ['Google/Chrome', 'Chromium', 'Microsoft/Edge'];
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return apps.flatMap((app) => {
      const file = app.endsWith('Edge') ? 'msedge.exe' : 'chrome.exe';
      return roots.flatMap((root) => (root ? [win32.join(root, app, 'Application', file)] : []));
    });
  }
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((app) =>
      ['', env.HOME ?? ''].map((home) => `${home}/Applications/${app}.app/Contents/MacOS/${app}`),
    );
  }
  return [
    '/usr/bin/chromium',
    '/usr/bin/chromium-browser',
    '/opt/google/chrome/chrome',
    '/opt/microsoft/msedge/msedge',
    '/snap/bin/chromium',
  ];
}

/**
 * @param {Machine} machine
 * @returns {string[]}
 */
function usualFirefoxPlaces({ env, platform }) {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return roots.flatMap((root) => (root ? [win32.join(root, 'Mozilla Firefox/firefox.exe')] : []));
  }
  if (platform === 'darwin') {
    return ['', env.HOME ?? ''].map(
      (home) => `${home}/Applications/Firefox.app/Contents/MacOS/firefox`,
    );
  }
  return ['/usr/bin/firefox-esr', '/usr/bin/firefox', '/opt/firefox/firefox', '/snap/bin/firefox'];
}

/** @type {Machine} */
const thisMachine = { env: process.env, platform: process.platform, canRun };

/**
 * @param {string} settingName
 * @param {string[]} names Commands to look for on PATH.
 * @param {string[]} places Where to look after that.
 * @param {Machine} machine
 * @returns {string | undefined}
 */
function find(settingName, names, places, machine) {
  const setting = machine.env[settingName];
  if (setting) {
    const chosen = [setting, ...placesOnPath(setting, machine)].find(machine.canRun);
    if (chosen) return chosen;
    throw new UserError(`${settingName} is "${setting}", which is not an executable file.`);
  }
  return [...names.flatMap((name) => placesOnPath(name, machine)), ...places].find(machine.canRun);
}

/**
 * Finds a browser that is already here: the setting, PATH, the usual places, then Playwright's own.
 * @param {string} playwrightPath Where Playwright would keep its download.
 * @param {Machine} [machine]
 * @returns {string | undefined}
 */
export function findBrowser(playwrightPath, machine = thisMachine) {
  const places = [...usualPlaces(machine), playwrightPath];
  return find('DUNDERLAND_BROWSER', commandNames, places, machine);
}

/**
 * The setting, or else the headless shell. The tests prefer these to what `findBrowser` gives.
 * @param {Machine} [machine]
 * @returns {string | undefined}
 */
export function findTestBrowser(machine = thisMachine) {
  return find('DUNDERLAND_BROWSER', [headlessShell], [], machine);
}

/**
 * @param {Machine} [machine]
 * @returns {string | undefined}
 */
export function findFirefox(machine = thisMachine) {
  const names = ['firefox-esr', 'firefox'];
  return find('DUNDERLAND_FIREFOX', names, usualFirefoxPlaces(machine), machine);
}

/**
 * Firefox, or undefined where its tests may be skipped. Under CI they may not.
 * @param {Machine} [machine]
 * @returns {string | undefined}
 */
export function firefoxForTests(machine = thisMachine) {
  const firefox = findFirefox(machine);
  if (!firefox && machine.env.CI) throw new UserError(`CI needs Firefox. ${firefoxAdvice}`);
  return firefox;
}

/**
 * WebKitGTK's driver, if the commands that give it a screen and a message bus are here too.
 * @param {Machine} [machine]
 * @returns {string | undefined}
 */
export function findWebKit(machine = thisMachine) {
  const driver = find('DUNDERLAND_WEBKIT', ['WebKitWebDriver'], [], machine);
  const needed = ['xvfb-run', 'xauth', 'dbus-run-session'];
  return needed.every((name) => placesOnPath(name, machine).some(machine.canRun))
    ? driver
    : undefined;
}

/**
 * WebKit's driver, or undefined where its tests may be skipped. Under CI they may not.
 * @param {Machine} [machine]
 * @returns {string | undefined}
 */
export function webKitForTests(machine = thisMachine) {
  const driver = findWebKit(machine);
  if (!driver && machine.env.CI) throw new UserError(`CI needs WebKit. ${webKitAdvice}`);
  return driver;
}
