import { writeFile } from 'node:fs/promises';
import { expect, test as base } from '@playwright/test';
import {
  firefoxAdvice,
  firefoxForTests,
  webKitAdvice,
  webKitForTests,
} from '../../src/tooling/browser.js';
import type { Driver } from './driver.ts';
import { launchFirefox } from './firefox.ts';
import { launchWebKit } from './webkit.ts';

const OUTPUT = '[role=log][aria-label=Output]';
const STATUS = '[role=status][aria-label="Run status"]';

/** By the `browserName` of each project. */
export const engines = {
  firefox: { find: firefoxForTests, advice: firefoxAdvice, launch: launchFirefox },
  webkit: { find: webKitForTests, advice: webKitAdvice, launch: launchWebKit },
};

/** Runs in the page: a point at which a click would land on the element of that name. */
function pointOn([selector, name]: string[]) {
  for (const element of document.querySelectorAll(selector)) {
    const label = element.getAttribute('aria-label') ?? element.textContent.trim();
    if (name && label !== name) continue;
    element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { left, top, width, height } = element.getBoundingClientRect();
    const point = { x: left + width / 2, y: top + height / 2 };
    if (element.contains(document.elementFromPoint(point.x, point.y))) return point;
  }
  return null;
}

/** The workbench, found the way the page contract says. */
function workbenchTab(driver: Driver, baseURL: string) {
  const tab = {
    ...driver,
    /** The text of each match, or one of its attributes. */
    texts: (selector: string, attribute = '') =>
      driver.evaluate(
        ([all, name]) =>
          [...document.querySelectorAll(all)].map((one) =>
            name ? one.getAttribute(name) : one.textContent,
          ),
        [selector, attribute],
      ),
    entries: () => tab.texts(`${OUTPUT} [data-level]`),
    output: async () => (await tab.entries()).join('\n'),
    reaches: (state: string) => expect.poll(() => tab.texts(STATUS, 'data-state')).toEqual([state]),
    prints: (...lines: string[]) => expect.poll(tab.entries).toEqual(lines),
    shows: (selector: string) => expect.poll(() => tab.texts(selector), selector).not.toEqual([]),
    visit: (address: string) => driver.goto(new URL(address, baseURL).href),

    async click(name: string, selector = 'button') {
      let point: ReturnType<typeof pointOn>;
      await expect
        .poll(async () => (point = await driver.evaluate(pointOn, [selector, name])), name)
        .toBeTruthy();
      await driver.click(point.x, point.y);
    },

    /** Opens code by link, after a run that leaves nothing to mistake for its result. */
    async open(code: string) {
      const follow = (text: string) =>
        driver.evaluate((hash) => void (location.hash = hash), `src=${encodeURIComponent(text)}`);
      const address = await driver.evaluate(() => location.href);
      if (!address.startsWith(`${baseURL}play/`)) await tab.visit('play/');
      await follow('console.log("between runs")');
      await tab.prints('between runs');
      await tab.reaches('done');
      await follow(code);
      await expect.poll(tab.entries).not.toEqual(['between runs']);
    },

    async run(code: string) {
      await tab.open(code);
      await tab.reaches('done');
      return tab.entries();
    },

    /** Types over the editor's text, key by key. */
    async write(line: string) {
      await tab.click('', '.editor[data-engine=ready] .monaco-editor');
      await driver.selectAll();
      await driver.type(line);
    },
  };
  return tab;
}

/** Every test shares one tab, since starting the browser and the editor is most of the cost. */
export const test = base.extend<{ tab: ReturnType<typeof workbenchTab> }, { driver: Driver }>({
  driver: [
    async ({ browserName }, provide) => {
      const { launch, find } = engines[browserName];
      const driver = await launch(find());
      await provide(driver);
      await driver.close();
    },
    { scope: 'worker', timeout: 60_000 },
  ],
  async tab({ driver, baseURL }, provide, info) {
    await provide(workbenchTab(driver, baseURL));
    const errors = await driver.takeErrors();
    if (info.status !== info.expectedStatus) {
      await driver.screenshot().then(
        (image) => writeFile(info.outputPath('failure.png'), image),
        (error) => console.warn(`No screenshot: ${error}`),
      );
    }
    // What snippets throw is reported too, and has no address of the site's.
    expect(errors.filter((error) => error.includes('/assets/'))).toEqual([]);
  },
});

export { expect };
