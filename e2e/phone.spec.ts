import { expect, test } from './support/workbench.ts';
import { longPress, paneTab, PHONE, sidewaysFaults } from './support/phone.ts';

test.use({ ...PHONE, permissions: ['clipboard-read', 'clipboard-write'] });

const LESSON = 'lessons/validated-rating/';
const codeBox = (page) => page.getByRole('textbox', { name: /^(TypeScript|Python) code/ });

test('user can select, delete, paste and undo by touch, without Monaco', async ({
  page,
  workbench,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await workbench.open('console.log(\n  "plum",\n);');
  await workbench.editorReady();
  const box = codeBox(page);
  await expect(box).toHaveAttribute('autocapitalize', 'off');
  await expect(box).toHaveCSS('font-size', '16px');
  await expect(box).toHaveAccessibleDescription(/Escape, then Tab/);

  await longPress(page, box.getByText('"plum"'));
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('plum');
  await page.keyboard.press('Backspace');
  await expect(box).toContainText('""');
  // The phone's Paste bubble is outside the page. This runs the same command of the browser's.
  await page.evaluate(() => navigator.clipboard.writeText('pear'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.locator('.editor-note-text')).toHaveText('pear');
  await workbench.button('Undo edit').tap();
  await expect(box).not.toContainText('"pear"');
  await workbench.button('Redo').tap();
  await expect(box).toContainText('"pear"');

  await workbench.append('\nReflect.ownK');
  await page.getByRole('option', { name: 'ownKeys' }).tap();
  await page.keyboard.type('(1)');
  await expect(box).toContainText('Reflect.ownKeys(1)');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('1');
  await expect(paneTab(page, 'Output')).toHaveAccessibleDescription('Run: error.');

  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(box).not.toBeFocused();
  await paneTab(page, 'Output').tap();
  await workbench.output.getByRole('button', { name: /main\.ts:4/ }).tap();
  await expect(box).toBeFocused();

  // An on-screen keyboard shrinks the page.
  await workbench.append(`${'\n'.repeat(30)}// last`);
  await page.setViewportSize({ width: 360, height: 380 });
  await expect(box.getByText('// last')).toBeInViewport({ ratio: 1 });
  expect(fetched.filter((url) => url.includes('monaco'))).toEqual([]);
});

test('user can type before the editor arrives, and nothing moves', async ({ page, workbench }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/codemirror-engine-*.js', (route) => released.then(() => route.continue()));
  const line = (n) =>
    `  const value${n} = ['long enough to wrap', 'more than-once', ${n}].join('/');`;
  await workbench.open(Array.from({ length: 40 }, (_, n) => line(n)).join('\n'));
  const box = codeBox(page);
  await expect(box).toHaveValue(/value39/);
  await box.focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\n// ear');
  await page.evaluate(() => document.fonts.ready);
  const placeOf = (selector) => page.locator(selector, { hasText: 'value36' }).boundingBox();
  const before = await placeOf('.editor .line');

  release();
  await workbench.editorReady();
  await expect.poll(() => placeOf('.cm-line')).toEqual(before);
  await page.keyboard.type('ly');
  await expect(box).toContainText('// early');
  await workbench.button('Undo edit').tap();
  await workbench.button('Undo edit').tap();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(box.locator('.cm-line').last()).toHaveText(line(39));
});

test('user can reach each pane in one tap, and none scrolls sideways', async ({
  page,
  workbench,
}) => {
  const visitPanes = async (...names) => {
    for (const size of [
      [640, 360],
      [844, 390],
      [320, 568],
      [360, 740],
    ]) {
      await page.setViewportSize({ width: size[0], height: size[1] });
      for (const name of names) {
        await paneTab(page, name).tap();
        await expect(paneTab(page, name)).toHaveAttribute('aria-pressed', 'true');
        expect(await sidewaysFaults(page), `${name} at ${size}`).toEqual([]);
      }
    }
  };
  await page.goto(LESSON);
  await expect(page.locator('.editor[data-engine=ready]')).toBeAttached();
  await expect(paneTab(page, 'Output')).toHaveAccessibleDescription(/\d of \d checks pass/);
  await visitPanes('Lesson', 'Output', 'Code');

  // Each document has its own history, and Reset is part of it.
  const box = codeBox(page);
  await workbench.append('// mine');
  await workbench.button('Reset').tap();
  await expect(box).not.toContainText('// mine');
  await page.getByRole('tab', { name: 'Python' }).tap();
  await expect(box).toHaveAccessibleName('Python code');
  await expect(box.locator('.editor-keyword').getByText('def').first()).toBeVisible();
  await page.getByRole('tab', { name: 'TypeScript' }).tap();
  await workbench.button('Undo edit').tap();
  await expect(box).toContainText('// mine');

  await workbench.button('Trace').tap();
  await page.getByRole('list', { name: 'Trace steps' }).getByRole('button').last().tap();
  await paneTab(page, 'Code').tap();
  await expect(page.locator('.editor-highlight').first()).toBeInViewport();
  await visitPanes('Steps');
  await paneTab(page, 'Lesson').tap();
  await expect(page.getByRole('article')).toBeVisible();

  await page.setViewportSize({ width: 320, height: 568 });
  for (const path of ['reference/', './', 'no-such-page/']) {
    await page.goto(path);
    expect(await sidewaysFaults(page), path).toEqual([]);
  }
});
