import type { Page } from '@playwright/test';
import { PHONE, sidewaysFaults } from './support/phone.ts';
import { expect, findWorkbench, test, warmTest } from './support/workbench.ts';

const KEYS = Array.from({ length: 8 }, (_, index) => `property${index}`);
const CODE = [
  '// @filename: wide.ts',
  `export const wide = { ${KEYS.map((key) => `${key}: 1`).join(', ')} };`,
  '//           ^?',
  '// @filename: main.ts',
  'const   sizes = [1, 2].map(String);',
  '//      ^?',
  '',
].join('\n');

/** The answers from top to bottom, with Monaco's no-break spaces as plain ones. */
const readAnswers = (page: Page) =>
  page.locator('.editor-query').evaluateAll((all) =>
    all
      .sort((one, other) => one.getBoundingClientRect().top - other.getBoundingClientRect().top)
      .map((each) => each.textContent.replace(/\s+/g, ' '))
      .join(' | '),
  );

async function pick(page: Page, name: RegExp) {
  const option = page.getByRole('option', { name }).first();
  await expect(option).toBeVisible();
  // While CodeMirror waits for a new list, the old one stays in sight and takes no click.
  await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toHaveCount(0);
  await option.click();
}

async function askAboutTypes(page: Page) {
  const workbench = findWorkbench(page);
  const wide = `const wide: { ${KEYS.map((key) => `${key}: number;`).join(' ')} }`;
  await expect.poll(() => readAnswers(page)).toBe(`${wide} | const sizes: string[]`);
  await expect(page.locator('.editor-file-name')).toHaveText([/wide\.ts/, /main\.ts/]);
  const block = await page.locator('.editor-query', { hasText: 'wide' }).boundingBox();
  const next = await page.locator('.editor-file-name').last().boundingBox();
  expect(block.y + block.height).toBeLessThanOrEqual(next.y + 1);

  // The cursor passes the answer as if it were not there.
  await workbench.focusEditor();
  for (const key of ['ControlOrMeta+End', 'ArrowLeft', 'Home', 'ArrowLeft', 'ArrowLeft'])
    await page.keyboard.press(key);
  await page.keyboard.type('.length');
  await expect.poll(() => readAnswers(page)).toBe(`${wide} | const sizes: number`);

  await page.keyboard.press('Shift+Alt+F');
  await expect(page.locator('.editor-host')).toContainText(/const\ssizes\s=/);
  await workbench.append("import 'imm");
  await pick(page, /^immer/);
  // Monaco adds the closing quote only once its tokenizer has reached the line.
  await expect(page.locator('.editor-host')).toContainText(/import\s'immer/);
  await workbench.append("\nimport '");
  await expect(page.getByRole('option', { name: /^\.\/wide/ })).toBeVisible();
  await page.keyboard.type('@vue/r');
  await pick(page, /^@vue\/reactivity/);
  await expect(page.locator('.editor-host')).toContainText(/import\s'@vue\/reactivity/);
  await expect.poll(() => readAnswers(page)).toContain('const sizes: number');
}

warmTest(
  'user can ask for types, mark files and complete an import',
  async ({ page, workbench }) => {
    await workbench.visit('play/');
    await workbench.write(CODE);
    await askAboutTypes(page);
  },
);

test.describe('on a phone', () => {
  test.use(PHONE);

  test('user can do the same', async ({ page, workbench }) => {
    await workbench.open(CODE);
    await askAboutTypes(page);
    expect(await sidewaysFaults(page)).toEqual([]);
  });
});

test('user sees large, wrapped text stay put when the editor arrives', async ({
  page,
  workbench,
}) => {
  await page.addInitScript(() => {
    if (window !== top) return;
    for (const [name, value] of Object.entries({ fontSize: 'large', wrapLines: true }))
      localStorage.setItem(`dunderland:pref:${name}`, JSON.stringify({ v: 1, value }));
  });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/monaco-engine.*\.js/, (route) => released.then(() => route.continue()));
  await workbench.open(`// ${'some words '.repeat(30)}\n// last`);
  await expect(page.locator('.editor-code .line')).toHaveCount(2);
  await page.evaluate(() => document.fonts.ready);
  const placeOf = (selector) =>
    page
      .locator(selector)
      .last()
      .evaluate((line) => {
        const range = document.createRange();
        range.selectNodeContents(line);
        const { x, y, width } = [...range.getClientRects()].at(-1);
        return [x, y, width, parseFloat(getComputedStyle(line).fontSize)].map(Math.round);
      });
  const before = await placeOf('.editor-code .line');
  expect(before.at(-1)).toBe(16);
  release();
  await workbench.editorReady();
  expect(await page.locator('.view-line').count()).toBeGreaterThan(4);
  expect(await placeOf('.view-line')).toEqual(before);
});
