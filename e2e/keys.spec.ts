import { expect, test } from './support/workbench.ts';

const ALT = 1;
const CTRL = 2;
const SHIFT = 8;

/** Presses a key as another layout reports it, which Playwright's keyboard cannot. */
async function pressOnLayout(page, modifiers, key, letter, text?) {
  const devtools = await page.context().newCDPSession(page);
  const press = {
    modifiers,
    key,
    code: `Key${letter}`,
    windowsVirtualKeyCode: letter.charCodeAt(0),
  };
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', text, ...press });
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...press });
  await devtools.detach();
}

const EDITORS = {
  Monaco: { width: 1280, input: '.native-edit-context' },
  CodeMirror: { width: 470, input: '.cm-content' },
  'the textarea': { width: 1280, input: '.editor-input', blocked: /monaco-engine/ },
};

for (const [name, { width, input, blocked }] of Object.entries(EDITORS)) {
  test(`user can search, paste, format and share by key in ${name}`, async ({
    page,
    workbench,
  }) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const printed = page.locator('[aria-label=Output] [data-level]');
    const editor = page.locator(input);
    const link = page.getByRole('textbox', { name: 'Share link' });
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.setViewportSize({ width, height: 720 });
    if (blocked) await page.route(blocked, (route) => route.abort());
    await workbench.open('console.log( 1 );');
    await expect(printed).toHaveText(['1']);
    await editor.focus();

    await press('ControlOrMeta+a');
    await pressOnLayout(page, CTRL, 'л', 'K');
    await expect(page.getByRole('dialog')).toBeVisible();
    await press('Escape');
    await expect(editor).toBeFocused();
    await press('ControlOrMeta+x', 'ControlOrMeta+v', 'ControlOrMeta+v');
    await expect(printed).toHaveText(['1', '1']);

    await press('ControlOrMeta+a', 'ControlOrMeta+k');
    await workbench.button('Close').click();
    await expect(editor).toBeFocused();
    await press('ControlOrMeta+c', 'ArrowRight', 'ControlOrMeta+v');
    await expect(printed).toHaveText(['1', '1', '1', '1']);

    await pressOnLayout(page, SHIFT | ALT, 'Ï', 'F', 'Ï');
    await expect(page.locator('.editor')).toContainText('console.log(1);');
    await expect(page.locator('.editor')).not.toContainText('Ï');

    await pressOnLayout(page, CTRL, 'ы', 'S');
    await expect(link).toBeVisible();
    await press('Escape');
    await expect(link).toBeHidden();
    await expect(editor).toBeFocused();
    await press('Tab');
    await expect(page.locator('.editor-body :focus')).toHaveCount(0);
  });
}

test('user sees Monaco’s widgets whole, and closes them before the share panel', async ({
  page,
  workbench,
}) => {
  const link = page.getByRole('textbox', { name: 'Share link' });
  const seenWhole = async (widget) => {
    await expect(widget).toBeVisible();
    const topEdgeShows = (element) => {
      const { left, top, width } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(left + width / 2, top + 3));
    };
    await expect.poll(() => widget.evaluate(topEdgeShows)).toBe(true);
  };
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await workbench.open('parseInt("1");');
  await workbench.focusEditor();
  await page.keyboard.press('ControlOrMeta+f');
  for (const icon of ['case-sensitive', 'widget-close']) {
    await page.mouse.move(0, 0);
    await expect(page.locator('.workbench-hover')).toBeHidden();
    await page.locator(`.find-widget .codicon-${icon}`).hover();
    await seenWhole(page.locator('.workbench-hover'));
  }
  await page.locator('.find-widget .codicon-widget-close').click();

  await page.keyboard.press('ControlOrMeta+s');
  for (const [selector, open] of [
    [
      '.monaco-resizable-hover .monaco-hover',
      () => workbench.code.getByText('parseInt').hover({ position: { x: 20, y: 8 } }),
    ],
    ['.suggest-widget', () => page.keyboard.press('Control+Space')],
    ['.find-widget.visible', () => page.keyboard.press('ControlOrMeta+f')],
    ['dialog', () => page.keyboard.press('ControlOrMeta+k')],
    ['.menu:popover-open', () => workbench.button('More').click()],
  ] as const) {
    await open();
    await seenWhole(page.locator(selector));
    await page.keyboard.press('Escape');
    await expect(page.locator(selector)).toBeHidden();
    await expect(link, selector).toBeVisible();
  }
  await link.focus();
  await page.keyboard.press('Escape');
  await expect(workbench.button('Share')).toBeFocused();
});

test('user finds a tooltip beside its control on a scrolled page', async ({ page, workbench }) => {
  await page.goto('./');
  await workbench.focusEditor();
  await page.keyboard.press('ControlOrMeta+f');
  const control = page.locator('.find-widget .codicon-regex');
  // While Find is sliding in, a hover would scroll the page to reach it.
  await expect(control).toBeInViewport({ ratio: 1 });
  await page
    .locator('.find-widget')
    .evaluate((find) => Promise.all(find.getAnimations().map(({ finished }) => finished)));
  await page.evaluate(() => scrollTo(0, 60));
  await control.hover();
  const tooltip = await page.locator('.workbench-hover').boundingBox();
  expect(Math.abs((await control.boundingBox()).y - tooltip.y - tooltip.height)).toBeLessThan(8);
});
