import { readFileSync } from 'node:fs';
import { expect, findWorkbench, test } from './support/workbench.ts';

const FROZEN = JSON.parse(
  readFileSync(new URL('../src/storage/fixtures/storage-v1.json', import.meta.url), 'utf8'),
);

const alert = (page, text) => page.getByRole('alert').filter({ hasText: text });

async function seed(page, items) {
  await page.goto('reference/');
  await page.evaluate((all) => Object.assign(localStorage, all) && undefined, items);
}

async function newTab(context, path) {
  const page = await context.newPage();
  await page.goto(path);
  return { page, ...findWorkbench(page) };
}

test('user keeps the last keystroke when the tab closes straight after it', async ({
  page,
  context,
  workbench,
}) => {
  await page.goto('play/');
  await workbench.write('console.log(n());\nfunction n() { return m; }\nvar m = 1');
  await workbench.append('; console.log(m) //!');
  await page.close();
  const next = await newTab(context, 'play/');
  await expect(next.page.getByRole('main')).toContainText('console.log(m) //!');
  await expect(next.entries).toHaveText(['undefined', '1']);
});

test('user finds code that took the tab down paused, with its text', async ({
  page,
  context,
  workbench,
}) => {
  await page.goto('play/');
  await workbench.write('console.log("risky"); setInterval(() => {}, 50);');
  await expect(workbench.entries).toHaveText(['risky']);
  const devtools = await context.newCDPSession(page);
  void devtools.send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');

  const next = await newTab(context, 'play/');
  await next.reaches('paused');
  await expect(alert(next.page, 'paused')).toBeVisible();
  await next.append(' ');
  await next.reaches('paused');
  await next.button('Run').click();
  await expect(next.entries).toHaveText(['risky']);
  await next.page.reload();
  await expect(next.entries).toHaveText(['risky']);
});

test('user keeps the work of both tabs', async ({ page, context, workbench }) => {
  await page.goto('play/');
  await workbench.write('console.log("first tab")');
  const second = await newTab(context, 'play/');
  await expect(second.entries).toHaveText(['first tab']);
  await second.write('console.log("second tab")');
  await expect(second.button('Switch to it')).toBeVisible();
  await page.reload();
  await expect(workbench.entries).toHaveText(['first tab']);
  await workbench.button('Switch to it').click();
  await expect(workbench.entries).toHaveText(['second tab']);
  await workbench.button('Switch to it').click();
  await expect(workbench.entries).toHaveText(['first tab']);
});

test('user’s version 1 work opens, exports, and imports in another browser', async ({
  page,
  browser,
  baseURL,
  workbench,
}) => {
  await seed(page, FROZEN);
  await page.goto('lessons/lazy-properties/');
  await expect(workbench.entries).toHaveText(['my draft']);
  await expect(page.getByText('The starter has changed')).toBeVisible();
  await workbench.button('More').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    workbench.button('Export progress').click(),
  ]);
  const buffer = readFileSync(await download.path());

  const elsewhere = await browser.newContext({ baseURL });
  const other = await newTab(elsewhere, 'play/');
  await other.reaches('done');
  await other.choose('Import progress', { name: 'cut.json', buffer: buffer.subarray(0, 200) });
  await expect(alert(other.page, 'cut.json')).toContainText('damaged');
  await other.choose('Import progress', { name: 'progress.json', buffer });
  await expect(other.entries).toHaveText(['größe 🙂']);
  await expect(other.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await other.page.getByRole('link', { name: 'Dunderland' }).click();
  await expect(other.page.getByText(/1 of \d+ lessons completed/)).toBeVisible();
  await elsewhere.close();
});

test('user can work with storage blocked, and is told', async ({ page, workbench }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await page.goto('play/');
  await expect(alert(page, 'blocks storage')).toBeVisible();
  await workbench.write('console.log("in memory")');
  await workbench.visit('lessons/color-builder/');
  await workbench.visit('play/');
  await expect(workbench.entries).toHaveText(['in memory']);
});

test('user loses nothing to full or corrupt storage, and is told', async ({ page, workbench }) => {
  const items = { ...FROZEN, 'dunderland:draft:play:9-9': '{"v":1,"value":{"te' };
  await seed(page, items);
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.goto('play/');
  await expect(alert(page, 'could not be read')).toBeVisible();
  await workbench.write('console.log("no room")');
  await expect(workbench.entries).toHaveText(['no room']);
  await expect(alert(page, 'storage is full')).toBeVisible();
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(items);
});
