import { readFileSync } from 'node:fs';
import { encodeFragment } from '../src/share/link.ts';
import { DEFAULT_OPTIONS } from '../src/snippet/snippet.ts';
import { audit } from './support/accessibility.ts';
import { expect, findWorkbench, test } from './support/workbench.ts';

const FILE = readFileSync(
  new URL('../src/storage/fixtures/progress-v1-snippets.json', import.meta.url),
);
const MARKUP = '<b>Größe</b> 🙂';

const openName = (page) => page.locator('.snippet-bar-name');
const names = (page, list = 'Your snippets') =>
  page.getByRole('list', { name: list }).locator('.snippet-name');

test('user keeps an edited link, and renames, duplicates and deletes snippets', async ({
  page,
  workbench,
}) => {
  const { button, entries } = workbench;
  const options = { ...DEFAULT_OPTIONS, useDefineForClassFields: false };
  const text = 'class A { field?: 1 }\nconsole.log(Object.keys(new A()).length);';
  const python = { text: 'print("kept")', shown: false };
  await page.goto(`play/#${encodeFragment({ text, options, python })}`);
  await workbench.append(' console.log(7)');
  await button('Keep as a snippet').click();
  await expect(openName(page)).toHaveText('Kept link');
  await expect(page).toHaveURL(/play\/$/);
  await expect(entries).toHaveText(['0', '7']);

  await button('New snippet').click();
  await expect(openName(page)).toHaveText('Untitled');
  await workbench.write('console.log("second")');
  await page.goBack();
  await expect(entries).toHaveText(['0', '7']);
  await page.goForward();
  await expect(entries).toHaveText(['second']);

  await button('Snippets').click();
  await button('Rename Kept link').click();
  const field = page.getByRole('textbox', { name: 'Name', exact: true });
  await field.fill(' ');
  await field.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('A name cannot be empty.');
  await field.press('Escape');
  await button('Rename Kept link').click();
  await page.keyboard.type('<i>A</i>\n');
  await button('Duplicate <i>A</i>').click();
  await expect(names(page)).toHaveText(['<i>A</i>', 'Untitled', '<i>A</i> copy']);
  await page.keyboard.press('Enter');
  await expect(openName(page)).toHaveText('<i>A</i> copy');

  await button('Snippets').click();
  await button('Delete <i>A</i> copy').click();
  await expect(button('Undo')).toBeFocused();
  await expect(openName(page)).toHaveText('<i>A</i>');
  await audit(page, 'the list of snippets');
  await button('Undo').click();
  await expect(openName(page)).toHaveText('<i>A</i> copy');
  await button('Delete Untitled').click();

  await page.reload();
  await expect(openName(page)).toHaveText('<i>A</i> copy');
  await expect(entries).toHaveText(['0', '7']);
  await page.getByRole('tab', { name: 'Python' }).click();
  await expect(page.locator('.editor')).toContainText('print("kept")');
  await button('Snippets').click();
  await button('Restore Untitled').click();
  await page.keyboard.press('Enter');
  await expect(entries).toHaveText(['second']);
});

test('user loses nothing to a failed load, an import, or a deletion in another tab', async ({
  page,
  context,
  workbench,
}) => {
  const { button } = workbench;
  await page.goto('play/');
  await workbench.reaches('done');
  await expect(openName(page)).toHaveText('First snippet');
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);

  await page.route('**/manager-*.js*', (route) => route.abort());
  await button('Snippets').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    'Could not load the list of snippets',
  );
  await page.unrouteAll();
  await button('Retry').click();
  await expect(names(page)).toHaveText(['First snippet']);
  await page.keyboard.press('Escape');
  await workbench.choose('Import progress', { name: 'progress.json', buffer: FILE });
  await expect(workbench.entries).toHaveText(['first']);

  const other = await context.newPage();
  const second = findWorkbench(other);
  await other.goto('play/');
  await expect(openName(other)).toHaveText(MARKUP);
  await second.button('Snippets').click();
  await second.button('Delete First snippet').click();
  await expect(openName(page)).toHaveText('Deleted: First snippet');
  await workbench.append('//');
  await expect(openName(page)).toHaveText('First snippet');
  await expect(names(other)).toHaveText(['First snippet', MARKUP]);

  await expect(names(other, 'Deleted snippets')).toHaveText(['Old']);
  await second.button('Erase Old').click();
  await second.button('Erase for good').click();
  await expect(names(other, 'Deleted snippets')).toHaveCount(0);
  // The other tab opened another snippet since, and this one keeps its own.
  await page.reload();
  await expect(page.getByRole('main')).toContainText("console.log('first');//");
});
