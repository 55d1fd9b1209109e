import { expect, test, warmTest } from './support/workbench.ts';

test('user sees output follow typing, and never an older run', async ({ page, workbench }) => {
  await workbench.open('setTimeout(() => console.log(n), 30);\nconst n = 1');
  await expect(workbench.entries).toHaveText(['1']);
  await workbench.append('234567');
  await workbench.reaches('done');
  expect(await workbench.entries.allTextContents()).toEqual(['1234567']);
  await page.keyboard.press('Backspace');
  await expect(workbench.entries).toHaveText(['123456']);
});

test('user keeps the last output, dimmed, while the text does not parse', async ({
  page,
  workbench,
}) => {
  await workbench.open('console.log("kept")');
  await workbench.reaches('done');
  await workbench.append(' +');
  await workbench.reaches('error');
  await expect(workbench.entries).toHaveText(['kept', /SyntaxError/]);
  await expect(workbench.entries.first()).toHaveCSS('color', 'rgb(101, 104, 116)');
  await page.keyboard.type('1');
  await expect(workbench.entries).toHaveText(['kept']);
  await expect(workbench.output.locator('[data-stale]')).toHaveCount(0);
});

test('user can turn auto-run off and run by key', async ({ page, workbench }) => {
  await workbench.open('console.log(1)');
  await workbench.reaches('done');
  await page.getByRole('switch', { name: 'Auto-run' }).click();
  await workbench.write('console.log(2)');
  await workbench.reaches('paused');
  await expect(workbench.entries).toHaveText(['1']);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(workbench.entries).toHaveText(['2']);
  await expect(workbench.code.locator('.view-line')).toHaveCount(1);
});

test('user can undo a reset, by button or by key', async ({ page, workbench }) => {
  await page.goto('play/');
  await workbench.write('console.log("mine")');
  await expect(workbench.entries).toHaveText(['mine']);
  for (const undo of [
    () => workbench.button('Undo').click(),
    () => workbench.focusEditor().then(() => page.keyboard.press('ControlOrMeta+z')),
  ]) {
    await workbench.button('Reset').click();
    await expect(workbench.output).toContainText('12.57');
    await undo();
    await expect(workbench.entries).toHaveText(['mine']);
  }
});

test('user sees strict type errors for the sandbox’s globals, and the code still runs', async ({
  workbench,
}) => {
  await workbench.open(
    'const name = "ok";\nconsole.log(name);\nfunction f(x) { return document; }',
  );
  await expect(workbench.problems.getByRole('listitem')).toHaveText([
    /3:12 Parameter 'x' implicitly/,
    /3:24 Cannot find name 'document'/,
  ]);
  await expect(workbench.entries).toHaveText(['ok']);
});

test('user gets hovers, completion and Format', async ({ page, workbench }) => {
  await workbench.open('const   point={latitude:1}\n');
  await workbench.editorReady();
  await workbench.button('Format').click();
  await expect(workbench.code).toContainText('const point = { latitude: 1 };');
  await workbench.append('point.');
  await expect(page.getByRole('listbox').getByText('latitude', { exact: true })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(workbench.code).toContainText('point.latitude');
  await page.keyboard.press('Escape');
  await workbench.code
    .locator('.view-line')
    .first()
    .hover({ position: { x: 64, y: 8 } });
  await expect(page.locator('.monaco-hover').first()).toContainText('latitude: number');
});

warmTest('user keeps sight of the last line when its error is listed', async ({ workbench }) => {
  await workbench.visit('play/');
  await workbench.write('\n'.repeat(60));
  await workbench.append('missing');
  await expect(workbench.problems).toContainText('missing');
  await expect(workbench.code.getByText('missing')).toBeInViewport({ ratio: 0.9 });
});

test('user can work when the editor does not load, and can retry', async ({
  page,
  context,
  workbench,
}) => {
  await context.route('**/assets/monaco*', (route) => route.abort());
  await page.goto('play/');
  await expect(page.getByRole('alert')).toContainText('editor could not be loaded');
  await page.getByRole('textbox', { name: 'TypeScript code' }).fill('console.log("plain")');
  await expect(workbench.entries).toHaveText(['plain']);
  await context.unroute('**/assets/monaco*');
  await workbench.button('Retry').click();
  await workbench.editorReady();
  await expect(workbench.code).toContainText('console.log("plain")');
});

test('user gets output before the editor and compiler, and loses no key when Monaco arrives', async ({
  page,
  context,
  workbench,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route(/monaco|\.wasm/, (route) => released.then(() => route.continue()));
  await page.goto('play/', { waitUntil: 'commit' });
  await expect(workbench.output).toContainText('12.57');
  const firstLetters = async (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => {
        const range = document.createRange();
        range.selectNodeContents(
          document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode(),
        );
        const { x, y } = range.getBoundingClientRect();
        return [Math.round(x), Math.round(y)];
      });
  const before = await firstLetters('.editor-code');

  await page.getByRole('textbox', { name: 'TypeScript code' }).focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('// ');
  release();
  let typed = '';
  const type = async () => page.keyboard.type((typed += typed.length % 10).at(-1));
  while ((await page.locator('[data-engine=ready]').count()) === 0) await type();
  await type();
  expect(await firstLetters('.view-lines')).toEqual(before);
  await expect
    .poll(() => page.evaluate(() => JSON.stringify({ ...localStorage })))
    .toContain(`// ${typed}\\"`);
});
