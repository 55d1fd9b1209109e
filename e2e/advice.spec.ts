import { expect, test, warmTest } from './support/workbench.ts';

warmTest('user can mend curly quotes with one click, and undo it', async ({ workbench }) => {
  await workbench.open('console.log(“it’s”, "“kept”");');
  await expect(workbench.entries).toContainText(['curly quotes']);
  await expect(workbench.entries).not.toContainText(['Straighten']);
  await workbench.button('Straighten the quotes').click();
  await expect(workbench.entries).toHaveText(['it’s “kept”']);
  await workbench.button('Undo').click();
  await expect(workbench.entries.last()).toContainText('curly quotes');
});

warmTest('user can follow the advice on a type error', async ({ workbench }) => {
  await workbench.open('console.log(global.Math.abs(-2));\nif (false) document.title;');
  const items = workbench.problems.getByRole('listitem');
  await expect(items).toContainText(['globalThis', 'no page']);
  await expect(workbench.problems).not.toContainText("'lib'");
  await items.getByRole('button', { name: 'Use globalThis' }).click();
  await expect(workbench.entries).toHaveText(['2']);
});

warmTest('user can mend a pasted Python session', async ({ page, workbench }) => {
  await page.goto('lessons/attribute-by-name/');
  await page.getByRole('tab', { name: 'Python' }).click();
  await workbench.write('>>> print(3\u00a0– 1)\n2');
  await workbench.button('Run Python').click();
  const output = page.getByRole('log', { name: 'Python output' });
  await output.getByRole('button', { name: 'Remove the prompts' }).click({ timeout: 60_000 });
  await expect(output).toContainText('no-break space');
  await workbench.button('Replace all such characters').click();
  await expect(output.locator('[data-level]')).toHaveText(['2']);
});

test('user can read an error whose advice does not load', async ({ page, workbench }) => {
  await page.route('**/assets/advise-*', (route) => route.abort());
  const failed = page.waitForEvent('requestfailed', (request) => request.url().includes('advise-'));
  await workbench.open('prompt();');
  await failed;
  await expect(workbench.output).toContainText('prompt is not defined');
  await page.unroute('**/assets/advise-*');
  await workbench.button('Run').click();
  await expect(workbench.output).toContainText('no dialogs');
});

warmTest('user can mend a Python habit from the editor', async ({ page, workbench }) => {
  await workbench.open('print("a");\nprint("b");');
  await expect(workbench.problems.getByRole('listitem')).toHaveCount(2);
  await expect(workbench.problems.getByRole('button', { name: 'Use console.log' })).toHaveCount(1);
  await page.locator('.view-line').getByText('print').first().hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('write console.log');
  await workbench.problems.getByRole('button').first().click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Use console.log');
  await page.keyboard.press('Enter');
  await expect(workbench.entries).toHaveText(['a', 'b']);
});
