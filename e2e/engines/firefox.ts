import { launch } from 'puppeteer-core';
import type { Driver } from './driver.ts';

const MODIFIER = process.platform === 'darwin' ? 'Meta' : 'Control';

/** With these, Firefox asks for nothing but the pages under test. */
const quiet = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'datareporting.healthreport.documentServerURI': '',
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.webservice.discoverURL': '',
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // The test servers have numeric addresses, so no name needs looking up.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.sntp.pools': '',
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.server': '',
  'toolkit.telemetry.unified': false,
};

/** Over WebDriver BiDi, by Puppeteer: Playwright's own channel sends a command that ESR lacks. */
export async function launchFirefox(executablePath: string): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: quiet,
    // A release build ignores `services.settings.server` without this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error: Error) => void errors.push(error.stack ?? error.message));
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, arg) => page.evaluate(script, arg),
    evaluateInFrame: async (script, arg) =>
      (await (await page.$('iframe')).contentFrame()).evaluate(script, arg),
    click: (x, y) => page.mouse.click(x, y),
    async selectAll() {
      await page.keyboard.down(MODIFIER);
      await page.keyboard.press('a');
      await page.keyboard.up(MODIFIER);
    },
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    takeErrors: async () => errors.splice(0),
    close: () => browser.close(),
  };
}
