import { readFile } from 'node:fs/promises';
import { encodeFragment, readLink } from '../src/share/link.ts';
import { DEFAULT_OPTIONS } from '../src/snippet/snippet.ts';
import { readNotes } from './support/inline-notes.ts';
import { expect, test } from './support/workbench.ts';

function findPython(page) {
  const output = page.getByRole('log', { name: 'Python output' });
  const status = page.getByRole('status', { name: 'Python status' });
  const downloads = [];
  page.on('request', (request) => /\/pyodide[^/]*$/.test(request.url()) && downloads.push(request));
  return {
    output,
    status,
    downloads,
    tab: page.getByRole('tab', { name: 'Python' }),
    entries: output.locator('[data-level]'),
    reaches: (state) => expect(status).toHaveAttribute('data-state', state, { timeout: 90_000 }),
  };
}

test('user runs Python once, and then it follows their typing', async ({ page, workbench }) => {
  const python = findPython(page);
  const printed = ['2', '12.57', 'A circle has no corners.'];
  await page.goto('play/');
  await workbench.editorReady();
  await python.tab.click();
  await expect(python.entries).toHaveText(printed);
  const toolbar = await page.locator('.bench-toolbar').boundingBox();
  expect(toolbar.height).toBeLessThan(50);
  expect(python.downloads).toEqual([]);

  await workbench.button('Run Python').click();
  await python.reaches('done');
  await expect(python.entries).toHaveText(printed);
  await workbench.write('for n in range(3):\n    print(n)\nprint("a\\nb")\n');
  await expect.poll(() => page.evaluate(readNotes)).toEqual(['2: 2 ×3', '3: a b']);

  await workbench.append('print(6 *');
  await python.reaches('error');
  await expect(python.output).toContainText('SyntaxError');
  await expect(python.output.locator('[data-stale]')).toContainText('012ab');
  await page.keyboard.type(' 7');
  await expect(python.entries.last()).toHaveText('42');

  await workbench.write('print("spinning")\nwhile True: pass\n');
  await expect(python.entries).toHaveText(['spinning']);
  await workbench.write('print("free")');
  await expect(python.entries).toHaveText(['free']);

  const autoRun = page.getByRole('switch', { name: 'Auto-run' });
  await autoRun.click();
  await workbench.write('print("later")');
  await expect(python.output.locator('[data-stale]')).toHaveText('free');
  await autoRun.click();
  await expect(python.entries).toHaveText(['later']);

  await page.reload();
  await workbench.editorReady();
  await python.tab.click();
  await expect(workbench.code).toHaveText('print("later")');
  await workbench.append(' # edited');
  await expect(python.status).toBeHidden();
});

test('user opens, downloads, shares and embeds Python', async ({ page, workbench }) => {
  const python = findPython(page);
  const share = async () => {
    await workbench.button('Share').click();
    const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
    return readLink(new URL(link)).shared;
  };
  await page.goto('play/');
  await workbench.editorReady();
  expect((await share()).python).toBeUndefined();

  const text = '# coding: latin-1\nprint("größe")';
  await workbench.choose('Open a file', { name: 'old.py', buffer: Buffer.from(text, 'latin1') });
  await expect(python.tab).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByText('It was read as latin-1')).toBeVisible();
  expect((await share()).python).toEqual({ text, shown: true });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    workbench.button('Download').click(),
  ]);
  expect(download.suggestedFilename()).toBe('snippet.py');
  expect(await readFile(await download.path(), 'utf8')).toBe('# coding: utf-8\nprint("größe")');

  const alone = { text: '', options: DEFAULT_OPTIONS, python: { text, shown: false } };
  await page.goto(`embed/#${encodeFragment(alone)}`);
  await expect(workbench.code).toContainText('größe');
  await expect(page.getByText('Press Run Python to see the output.')).toBeVisible();
  expect(python.downloads).toEqual([]);
});
