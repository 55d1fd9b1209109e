import { expect, test } from './support/workbench.ts';

test('user sees live code on the home page, and can start the course', async ({
  page,
  workbench,
}) => {
  await page.goto('./');
  await expect(workbench.output).toContainText('Hello, world!');
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page).toHaveURL(/lessons\/values-and-functions\/$/);
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  await workbench.editorReady();
});

test('user can skip chapter 0, and is not sent back to it', async ({ page, workbench }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'skip to the first question' }).click();
  await expect(page).toHaveURL(/lessons\/attribute-by-name\/$/);
  await workbench.editorReady();
  await page.goBack();
  await page.getByRole('link', { name: 'Continue the course' }).click();
  await expect(page).toHaveURL(/lessons\/attribute-by-name\/$/);
});

test('user moves between lessons without reloading the editor or compiler', async ({
  page,
  context,
  workbench,
}) => {
  await page.goto('lessons/random-attribute/');
  // The enum makes sure that esbuild has loaded.
  await workbench.write('enum E {} console.log("draft")');
  await expect(workbench.entries).toHaveText(['draft']);
  const editor = await page.locator('.editor-host').elementHandle();
  const heavy = [];
  context.on(
    'request',
    (request) => /monaco|\.wasm|\/$/.test(request.url()) && heavy.push(request.url()),
  );

  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page).toHaveURL(/lessons\/color-builder\/$/);
  await expect(workbench.output).toContainText('WARNING');
  await workbench.button('Contents').click();
  await page
    .getByRole('navigation', { name: 'Contents' })
    .locator('[href*=lazy-properties]')
    .click();
  await expect(workbench.code).toContainText('Lazy');
  await page.goBack();
  await page.goBack();
  await expect(workbench.entries).toHaveText(['draft']);
  expect(await editor.evaluate((element) => element.isConnected)).toBe(true);
  expect(heavy).toEqual([]);
});

test('user has the whole workbench on screen, with no page scroll', async ({ page, workbench }) => {
  await page.goto('lessons/lazy-properties/');
  await workbench.editorReady();
  await expect(workbench.output).toBeInViewport({ ratio: 1 });
  const size = await page.evaluate(() => [
    document.documentElement.scrollWidth,
    document.documentElement.scrollHeight,
  ]);
  expect(size).toEqual([1280, 720]);
});

test('user can resize the panes by pointer and by keys, within limits', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/attribute-by-name/');
  await workbench.reaches('done');
  const columns = page.getByRole('separator', { name: 'Resize the columns' });
  const width = async () => Math.round((await page.locator('#reading').boundingBox()).width);
  const { x } = await columns.boundingBox();
  await page.mouse.move(x + 3, 300);
  await page.mouse.down();
  await page.mouse.move(x + 103, 300);
  await expect.poll(width).toBe(Math.round(x + 100));
  await page.mouse.move(0, 300);
  await page.mouse.up();
  await page.mouse.move(700, 300);
  await expect.poll(width).toBe(320);
  await columns.press('ArrowRight');
  await expect.poll(width).toBe(384);
  await columns.dblclick();
  await expect.poll(width).toBe(Math.round(x));

  const rows = page.getByRole('separator', { name: 'Resize the output' });
  const before = (await rows.boundingBox()).y;
  await rows.press('End');
  await expect(rows).toHaveAttribute('aria-valuenow', '88');
  expect((await rows.boundingBox()).y).toBeGreaterThan(before + 100);
});

test('user can go back to the page that was loaded, with no connection', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/attribute-by-name/');
  await workbench.reaches('done');
  const prose = await page.locator('.lesson :is(h2, figure, .task-steps div)').allTextContents();
  await page.route('**/attribute-by-name/**', (route) => route.abort());
  await page.getByRole('link', { name: /^Next/ }).click();
  await expect(page).not.toHaveURL(/attribute-by-name/);
  await page.goBack();
  await expect(page.locator('.lesson :is(h2, figure, .task-steps div)')).toHaveText(prose);
});

test('user can choose a theme, and it stays', async ({ page, workbench }) => {
  await page.goto('play/');
  await workbench.reaches('done');
  await workbench.button('Switch theme').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 23, 29)');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('user can read a lesson, answer its prediction and go on', async ({ page }) => {
    await page.goto('lessons/random-attribute/');
    await expect(page.getByRole('heading', { name: 'Your task' })).toBeAttached();
    await page.getByRole('radio').first().check();
    await expect(page.getByText(/^(Right|Not quite)\.$/).first()).toBeVisible();
    await page.getByRole('link', { name: /^Next/ }).click();
    await expect(page).toHaveURL(/color-builder\/$/);
  });
});
