import { launch, type Browser } from 'puppeteer-core';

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
export function launchFirefox(executablePath: string): Promise<Browser> {
  return launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: quiet,
    // A release build ignores `services.settings.server` without this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
}
