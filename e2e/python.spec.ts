import { expect, findWorkbench, test } from './support/workbench.ts';

const tab = (page, name) => page.getByRole('tab', { name });

test('user sees the recorded Python beside the TypeScript, without loading Python', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await workbench.reaches('done');
  await expect(tab(page, 'TypeScript')).toHaveAttribute('aria-selected', 'true');
  await tab(page, 'TypeScript').press('ArrowRight');
  const recorded = page.getByRole('log', { name: 'Python output' });
  await expect(recorded).toHaveText('62 62');
  await expect(page.getByText(/^Recorded with Python 3\.14\.\d+$/)).toBeVisible();
  await expect(workbench.output).toBeInViewport();
  await workbench.write('print(1)');
  await expect(recorded.locator('[data-stale]')).toBeAttached();
});

test('user’s Python is saved, shared and reset apart from the TypeScript', async ({
  page,
  browser,
  workbench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await workbench.write('console.log("typescript")');
  await tab(page, 'Python').click();
  await workbench.write('print("python")');
  await page.reload();
  await expect(workbench.entries).toHaveText(['typescript']);
  await tab(page, 'Python').click();
  await expect(workbench.code).toHaveText('print("python")');
  await workbench.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();

  await workbench.button('Reset').click();
  await expect(workbench.code).toContainText('class Status');
  await expect(workbench.entries).toHaveText(['typescript']);

  const theirs = await browser.newPage();
  await theirs.goto(link);
  await expect(findWorkbench(theirs).code).toHaveText('print("python")');
  await expect(findWorkbench(theirs).entries).toHaveText(['typescript']);
  await theirs.close();
});
