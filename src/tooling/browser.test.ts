import { expect, test } from 'vitest';
import {
  findBrowser,
  findFirefox,
  findTestBrowser,
  firefoxForTests,
  webKitForTests,
} from './browser.js';

const find = (files: string[], env = {}, platform: NodeJS.Platform = 'linux') =>
  findBrowser('/download', { env, platform, canRun: (path) => files.includes(path) });

test("prefers the setting, then PATH, then the usual places, then Playwright's download", () => {
  const files = ['/mine', '/b/google-chrome', '/usr/bin/chromium', '/download'];
  expect(find(files, { DUNDERLAND_BROWSER: '/mine', PATH: '/a:/b' })).toBe('/mine');
  expect(find(files, { DUNDERLAND_BROWSER: 'mine', PATH: '/b:/' })).toBe('/mine');
  expect(find(files, { PATH: '/a:/b' })).toBe('/b/google-chrome');
  expect(find(files)).toBe('/usr/bin/chromium');
  expect(find(['/download'])).toBe('/download');
  expect(find([])).toBeUndefined();
});

test('reports a wrong setting rather than using another browser', () => {
  expect(() => find(['/download'], { DUNDERLAND_BROWSER: '/typo' })).toThrow('"/typo"');
});

test.each([
  ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['win32', { PATH: 'C:\\a;C:\\b' }, 'C:\\b\\chrome.exe'],
  ['win32', { 'PROGRAMFILES(X86)': 'C:\\P' }, 'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe'],
] as const)('finds a browser on %s with %o', (platform, env, file) => {
  expect(find([file], env, platform)).toBe(file);
});

const machine = (files: string[], env = {}, platform: NodeJS.Platform = 'linux') => ({
  env,
  platform,
  canRun: (path: string) => files.includes(path),
});

test('the tests take the headless shell, unless the setting names a browser', () => {
  const files = ['/mine', '/b/chromium', '/b/chromium-headless-shell'];
  expect(findTestBrowser(machine(files, { PATH: '/b' }))).toBe('/b/chromium-headless-shell');
  expect(findTestBrowser(machine(files, { PATH: '/b', DUNDERLAND_BROWSER: '/mine' }))).toBe(
    '/mine',
  );
  expect(find(files, { PATH: '/b' })).toBe('/b/chromium');
});

test('looks for Firefox by its own setting, then on PATH, then in the usual places', () => {
  const files = ['/mine', '/b/firefox', '/usr/bin/firefox-esr'];
  expect(findFirefox(machine(files, { DUNDERLAND_FIREFOX: '/mine', PATH: '/b' }))).toBe('/mine');
  expect(findFirefox(machine(files, { DUNDERLAND_BROWSER: '/mine', PATH: '/b' }))).toBe(
    '/b/firefox',
  );
  expect(findFirefox(machine(files))).toBe('/usr/bin/firefox-esr');
  expect(() => findFirefox(machine(files, { DUNDERLAND_FIREFOX: '/typo' }))).toThrow(
    'DUNDERLAND_FIREFOX is "/typo"',
  );
});

test.each([
  ['darwin', {}, '/Applications/Firefox.app/Contents/MacOS/firefox'],
  ['win32', { PROGRAMFILES: 'C:\\P' }, 'C:\\P\\Mozilla Firefox\\firefox.exe'],
] as const)('finds Firefox on %s', (platform, env, file) => {
  expect(findFirefox(machine([file], env, platform))).toBe(file);
});

test('a missing Firefox is an error only under CI', () => {
  expect(firefoxForTests(machine([]))).toBeUndefined();
  expect(() => firefoxForTests(machine([], { CI: 'true' }))).toThrow('CI needs Firefox');
  expect(firefoxForTests(machine(['/usr/bin/firefox'], { CI: 'true' }))).toBe('/usr/bin/firefox');
});

const webKitFiles = ['/b/WebKitWebDriver', '/b/xvfb-run', '/b/xauth', '/b/dbus-run-session'];

test('looks for WebKit’s driver by its own setting, then on PATH', () => {
  const files = [...webKitFiles, '/mine'];
  expect(webKitForTests(machine(files, { PATH: '/b', CI: 'true' }))).toBe('/b/WebKitWebDriver');
  expect(webKitForTests(machine(files, { PATH: '/b', DUNDERLAND_WEBKIT: '/mine' }))).toBe('/mine');
});

test.each(webKitFiles)('WebKit is missing without %s, which is an error only under CI', (file) => {
  const files = webKitFiles.filter((other) => other !== file);
  expect(webKitForTests(machine(files, { PATH: '/b' }))).toBeUndefined();
  expect(() => webKitForTests(machine(files, { PATH: '/b', CI: 'true' }))).toThrow(
    'CI needs WebKit',
  );
});
