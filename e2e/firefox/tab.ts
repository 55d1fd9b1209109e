import { expect, test as base } from '@playwright/test';
import type { Page } from 'puppeteer-core';
import { firefoxAdvice, firefoxForTests } from '../../src/tooling/browser.js';
import { launchFirefox } from './launch.ts';

const OUTPUT = '[role=log][aria-label=Output]';
const STATUS = '[role=status][aria-label="Run status"]';
const MODIFIER = process.platform === 'darwin' ? 'Meta' : 'Control';

/** The workbench in a Puppeteer page, found the way the page contract says. */
function firefoxTab(page: Page, baseURL: string) {
  const tab = {
    page,
    texts: (selector: string) => page.$$eval(selector, (all) => all.map((one) => one.textContent)),
    entries: () => tab.texts(`${OUTPUT} [data-level]`),
    output: async () => (await tab.entries()).join('\n'),
    state: () => page.$eval(STATUS, (status) => status.getAttribute('data-state')),
    reaches: (state: string) => expect.poll(tab.state, { timeout: 30_000 }).toBe(state),
    prints: (...lines: string[]) => expect.poll(tab.entries).toEqual(lines),
    visit: (address: string) => page.goto(new URL(address, baseURL).href),

    async find(role: string, name: string) {
      return await page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);
    },
    async click(name: string, role = 'button') {
      await (await tab.find(role, name)).click();
    },

    /** Opens code by link, after a run that leaves nothing to mistake for its result. */
    async open(code: string) {
      const follow = (text: string) =>
        page.evaluate((hash) => void (location.hash = hash), `src=${encodeURIComponent(text)}`);
      if (!page.url().startsWith(`${baseURL}play/`)) await tab.visit('play/');
      await follow('console.log("between runs")');
      await tab.prints('between runs');
      await tab.reaches('done');
      await follow(code);
    },

    /** Types over the editor's text, key by key. */
    async type(line: string) {
      await (await page.waitForSelector('.editor[data-engine=ready] .view-lines')).click();
      await page.keyboard.down(MODIFIER);
      await page.keyboard.press('a');
      await page.keyboard.up(MODIFIER);
      await page.keyboard.type(line);
    },
  };
  return tab;
}

export const firefox = firefoxForTests();

/** Every test shares one tab, since starting Firefox and the editor is most of the cost. */
export const test = base.extend<{ tab: ReturnType<typeof firefoxTab> }, { firefoxPage: Page }>({
  firefoxPage: [
    async ({}, provide) => {
      const browser = await launchFirefox(firefox);
      await provide(await browser.newPage());
      await browser.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],
  async tab({ firefoxPage: page, baseURL }, provide, info) {
    const errors: string[] = [];
    const record = (error: Error) => void errors.push(error.stack ?? error.message);
    page.on('pageerror', record);
    await provide(firefoxTab(page, baseURL));
    page.off('pageerror', record);
    if (info.status !== info.expectedStatus) {
      await page.screenshot({ path: info.outputPath('firefox.png') });
    }
    // What snippets throw is reported too, and has no address of the site's.
    expect(errors.filter((error) => error.includes('/assets/'))).toEqual([]);
  },
});

export { expect, firefoxAdvice };
