import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, findWorkbench, test as base } from './support/workbench.ts';
import { buildRevision, firstBuild, startHost } from './support/deployments.ts';

const test = base.extend({
  host: async ({}, provide) => {
    const host = await startHost(firstBuild);
    await provide(host);
    await host.stop();
  },
  baseURL: ({ host }, provide) => provide(host.url),
});
test.use({ serviceWorkers: 'allow', actionTimeout: 30_000 });
test.describe.configure({ timeout: 240_000 });

const SLOW = { timeout: 60_000 };
const LESSON = 'lessons/attribute-by-name/';
const OLD_TITLE = 'Get and set an attribute by name';
const NEW_TITLE = 'A revised lesson';

const heading = (page) => page.getByRole('heading', { level: 1 });
const offer = (page) => page.getByText('A new version of Dunderland is ready.');
const comeBackTo = (page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
const controlled = (page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), SLOW)
    .toBe('activated');

const kept = (page, pattern: RegExp) =>
  page.evaluate(async (wanted) => {
    const all = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return all.flat().filter(({ url }) => wanted.test(url)).length;
  }, pattern);

async function search(page, query: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Search' }).fill(query);
  await page
    .getByRole('option')
    .and(page.locator(`[href*="${LESSON}"]`))
    .first()
    .click();
}

async function format(page) {
  const workbench = findWorkbench(page);
  await workbench.write('const   point={x:1};console.log(point.x+1)');
  await workbench.button('Format').click();
  await expect(workbench.code).toContainText('const point = { x: 1 };', SLOW);
  await expect(workbench.entries).toHaveText(['2'], SLOW);
}

async function runPython(page, sum: string, result: string) {
  const workbench = findWorkbench(page);
  await page.getByRole('tab', { name: 'Python' }).click();
  await workbench.write(`print(${sum})`);
  await workbench.button('Run Python').click();
  await expect(page.getByRole('log', { name: 'Python output' })).toHaveText(result, SLOW);
}

test('user can do everything with no network after one visit', async ({
  page,
  workbench,
  host,
}) => {
  const { promise: pythonUsed, resolve: release } = deferred();
  let editorAtRegistration;
  host.intercept = async (path) => {
    if (path !== 'sw.js') return;
    editorAtRegistration ??= await page.locator('.editor').getAttribute('data-engine');
    await pythonUsed;
  };
  await page.goto('embed/#src=console.log(1)');
  await expect(workbench.entries).toHaveText(['1'], SLOW);
  await workbench.write('console.log(2)');
  await expect(workbench.entries).toHaveText(['2']);
  expect(host.requests).not.toContain('sw.js');

  await page.goto('lessons/lazy-properties/');
  await runPython(page, '6 * 7', '42');
  expect(editorAtRegistration).toBe('ready');
  release();
  await controlled(page);
  await expect.poll(() => kept(page, /pyodide/), SLOW).toBe(4);
  await expect.poll(() => kept(page, /monaco-engine/), SLOW).toBe(2);
  await host.stop();

  const lessons = await readdir(join(firstBuild, 'lessons'));
  const folders = [
    '',
    'play/',
    'embed/',
    'reference/',
    'reference/lookup/',
    ...lessons.map((id) => `lessons/${id}/`),
  ];
  const addresses = folders.flatMap((path) =>
    [path, `${path}page.json`].map((each) => host.url + each),
  );
  const answers = await page.evaluate(
    (urls) => Promise.all(urls.map(async (url) => (await fetch(url)).status)),
    addresses,
  );
  expect(answers).toEqual(addresses.map(() => 200));

  await page.goto('play?from=a-link#src=console.log(3)');
  await expect(page).toHaveURL(`${host.url}play/?from=a-link#src=console.log(3)`);
  await expect(workbench.entries).toHaveText(['3'], SLOW);
  await workbench.write('const count: number = "many";');
  await expect(workbench.problems).toContainText('not assignable', SLOW);
  await format(page);
  await workbench.button('Trace').click();
  await expect(page.getByRole('list', { name: 'Trace steps' })).toContainText('point.x', SLOW);
  await search(page, 'setattr');
  await expect(heading(page)).toHaveText(OLD_TITLE);
  await runPython(page, '6 * 9', '54');

  expect((await page.goto('lessons/colour-builder/')).status()).toBe(404);
  await page.setViewportSize({ width: 360, height: 720 });
  await page.getByText('Did you mean').getByRole('link').click();
  await expect(page).toHaveURL(`${host.url}lessons/color-builder/`);
  await workbench.button('Code').click();
  await workbench.editorReady();
  await expect(page.locator('.cm-editor')).toBeVisible();
});

test('user chooses when to update, and old tabs keep working', async ({
  page,
  workbench,
  context,
  browser,
  host,
}) => {
  const folder = await mkdtemp(join(tmpdir(), 'dunderland-'));
  const building = buildRevision(folder, '01-members/01-attribute-by-name', NEW_TITLE);
  const bare = await browser.newPage({ baseURL: host.url, serviceWorkers: 'block' });
  const other = await context.newPage();
  try {
    await bare.goto('reference/');
    await other.goto('reference/');
    await controlled(other);
    await expect.poll(() => kept(other, /monaco.*\.js/), SLOW).toBeGreaterThan(0);
    await page.goto('play/');
    await workbench.editorReady();
    const secondBuild = await building;

    await test.step('a half-finished deployment changes nothing', async () => {
      host.requests.length = 0;
      host.intercept = (path) => path.startsWith('assets/format.worker') && 'cut short';
      await host.deploy(secondBuild);
      const outcome = await other.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        await new Promise((resolve) => installing.addEventListener('statechange', resolve));
        return installing.state;
      });
      expect(outcome).toBe('redundant');
      await other.reload();
      await expect(other.getByRole('link', { name: OLD_TITLE }).first()).toBeVisible();
      await expect(offer(page)).toHaveCount(0);
      host.intercept = () => undefined;
    });

    await test.step('the update is offered, and only what changed is fetched', async () => {
      await expect(async () => {
        await comeBackTo(other);
        await expect(offer(other)).toBeVisible({ timeout: 2000 });
      }).toPass(SLOW);
      await expect(offer(page)).toBeVisible();
      expect(host.requests.filter((path) => /\.wasm|typecheck|pyodide/.test(path))).toEqual([]);
      expect(await kept(page, /pyodide/)).toBe(0);
    });

    await test.step('a tab with no service worker loads the next page in full', async () => {
      await comeBackTo(bare);
      await expect(offer(bare)).toBeVisible();
      await bare.getByRole('link', { name: OLD_TITLE }).first().click();
      await expect(heading(bare)).toHaveText(NEW_TITLE);
      await expect(offer(bare)).toHaveCount(0);
      await bare.close();
    });

    await test.step('one tab updates, and the other keeps its own build', async () => {
      await findWorkbench(other).button('Update').click();
      await expect(other.getByRole('link', { name: NEW_TITLE }).first()).toBeVisible();
      await host.stop();
      await comeBackTo(other);
      await format(page);
      await search(page, 'setattr');
      await expect(heading(page)).toHaveText(OLD_TITLE);
      expect(await kept(other, /format\.worker/)).toBe(2);
    });

    await test.step('work that is only in memory is not reloaded over', async () => {
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('', 'QuotaExceededError');
        };
      });
      await workbench.write('console.log("precious")');
      await workbench.button('Update').click();
      await expect(page.getByRole('alert').filter({ hasText: 'would lose changes' })).toBeVisible();
      await expect(workbench.code).toContainText('precious');
    });

    await test.step('the old build goes with its last tab', async () => {
      await page.close();
      await expect(async () => {
        await comeBackTo(other);
        expect(await kept(other, /format\.worker/)).toBe(1);
      }).toPass(SLOW);
      await other.goto(LESSON);
      await expect(heading(other)).toHaveText(NEW_TITLE);
      await expect(findWorkbench(other).code).toBeVisible(SLOW);
    });
  } finally {
    await bare.close();
    await building.catch(() => {});
    await rm(folder, { recursive: true, force: true });
  }
});

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
