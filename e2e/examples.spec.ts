import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/workbench.ts';

const LESSON = 'lessons/lazy-properties/';
const TYPESCRIPT = 'figure[data-language=typescript]';

const button = (figure: Locator, name: string) => figure.getByRole('button', { name, exact: true });
const results = (checks: Locator) =>
  checks.evaluateAll((items) => items.map((item) => item.dataset.result));
const place = (page: Page) => page.locator('.work-reading').evaluate((column) => column.scrollTop);

/** The middle of the first name that a figure declares. */
async function declaredName(figure: Locator) {
  await figure.scrollIntoViewIfNeeded();
  return figure.locator('code').evaluate((code) => {
    const keyword = [...code.querySelectorAll('.line > span')].find((span) =>
      /^\s*(const|class|function)\s*$/.test(span.textContent),
    );
    keyword.scrollIntoView({ block: 'center' });
    const { right, top, height } = keyword.getBoundingClientRect();
    const name = /(?:const|class|function) (\w+)/.exec(keyword.parentElement.textContent)[1];
    return { name, x: right + 11, y: top + height / 2 };
  });
}

test('user can try an example, and go back to an untouched task', async ({ page, workbench }) => {
  await page.goto(LESSON);
  await workbench.append('\nconsole.log("my draft");');
  await expect(workbench.output).toContainText('my draft');
  await expect.poll(() => results(workbench.checks)).not.toContain('pending');
  const before = await results(workbench.checks);

  const tryIt = button(page.locator(TYPESCRIPT).last(), 'Try it');
  await tryIt.scrollIntoViewIfNeeded();
  const scrolled = await place(page);
  await tryIt.click();
  await expect(page.getByRole('group', { name: /^Example / })).toBeFocused();
  await workbench.write('console.log("my example");');
  await expect(workbench.entries).toHaveText(['my example']);
  expect(await results(workbench.checks)).toEqual(before);

  await workbench.button('Back to the task').click();
  await expect(workbench.output).toContainText('my draft');
  await expect(tryIt).toBeFocused();
  expect(await place(page)).toBe(scrolled);

  await tryIt.click();
  await expect(workbench.entries).toHaveText(['my example']);
  await workbench.button('Show solution').click();
  await expect(page.getByRole('dialog')).toContainText('my draft');
});

test('user can run, copy and share a Python example', async ({ page, context, workbench }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(LESSON);
  await workbench.editorReady();
  const figure = page.locator('figure[data-file="original.py"]').first();
  const shown = (await figure.locator('.line').first().textContent()).trim();
  await button(figure, 'Copy').click();
  await expect(figure).toContainText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(shown);

  await button(figure, 'Try it').click();
  await expect(page.getByRole('log', { name: 'Python output' })).toBeVisible();
  const status = page.getByRole('status', { name: 'Python status' });
  await expect(status).toHaveAttribute('data-state', /done|error/, { timeout: 90_000 });
  await workbench.button('Share').click();
  await page.goto(await page.getByRole('textbox', { name: 'Share link' }).inputValue());
  await expect(workbench.code).toContainText(shown);
});

test('user can see the type of a name, by pointer and by keys', async ({ page, workbench }) => {
  await page.goto(LESSON);
  await workbench.editorReady();
  const figure = page.locator(TYPESCRIPT).last();
  const tip = page.getByRole('tooltip');
  const { name, x, y } = await declaredName(figure);
  await page.mouse.move(x, y);
  await expect(tip).toContainText(name);
  await expect(tip).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();

  await figure.locator('pre').press('Enter');
  const first = await tip.textContent();
  await page.keyboard.press('ArrowRight');
  await expect(tip).not.toHaveText(first);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('user can tap a name, try an example and return to the same place', async ({
    page,
    workbench,
  }) => {
    await page.goto(LESSON);
    await expect(page.locator('.editor[data-engine=ready]')).toBeAttached();
    const figure = page.locator(TYPESCRIPT).last();
    const { name, x, y } = await declaredName(figure);
    await page.touchscreen.tap(x, y);
    await expect(page.getByRole('tooltip')).toContainText(name);
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Escape');

    await button(figure, 'Try it').scrollIntoViewIfNeeded();
    const scrolled = await place(page);
    await button(figure, 'Try it').tap();
    await workbench.editorReady();
    await workbench.button('Back to the task').tap();
    await expect(figure).toBeVisible();
    expect(await place(page)).toBe(scrolled);
  });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('user can read an example, and meets no dead button', async ({ page }) => {
    await page.goto(LESSON);
    await expect(page.locator(TYPESCRIPT).first()).toBeVisible();
    await expect(page.locator('figure').getByRole('button')).toHaveCount(0);
  });
});
