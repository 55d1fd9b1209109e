import { expect, test, workbench } from './support/bench.ts';

const tab = (page, name) => page.getByRole('tab', { name });

test('user sees the recorded Python beside the TypeScript, without loading Python', async ({
  page,
  bench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await bench.reaches('done');
  await expect(tab(page, 'TypeScript')).toHaveAttribute('aria-selected', 'true');
  await tab(page, 'TypeScript').press('ArrowRight');
  const recorded = page.getByRole('log', { name: 'Python output' });
  await expect(recorded).toHaveText('62 62');
  await expect(page.getByText(/^Recorded with Python 3\.14\.\d+$/)).toBeVisible();
  await expect(bench.output).toBeInViewport();
  await bench.write('print(1)');
  await expect(recorded.locator('[data-stale]')).toBeAttached();
});

test('user’s Python is saved, shared and reset apart from the TypeScript', async ({
  page,
  browser,
  bench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await bench.write('console.log("typescript")');
  await tab(page, 'Python').click();
  await bench.write('print("python")');
  await page.reload();
  await expect(bench.entries).toHaveText(['typescript']);
  await tab(page, 'Python').click();
  await expect(bench.code).toHaveText('print("python")');
  await bench.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();

  await bench.button('Reset').click();
  await expect(bench.code).toContainText('class Status');
  await expect(bench.entries).toHaveText(['typescript']);

  const theirs = await browser.newPage();
  await theirs.goto(link);
  await expect(workbench(theirs).code).toHaveText('print("python")');
  await expect(workbench(theirs).entries).toHaveText(['typescript']);
  await theirs.close();
});
