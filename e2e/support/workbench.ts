import { expect, test as base, type FrameLocator, type Page } from '@playwright/test';

/** The workbench, found the way the page contract says. */
export function findWorkbench(page: Page, scope: Page | FrameLocator = page) {
  const output = scope.getByRole('log', { name: 'Output', exact: true });
  const status = scope.getByRole('status', { name: 'Run status', exact: true });
  const code = scope.locator('.editor .view-lines').first();
  const workbench = {
    output,
    status,
    code,
    entries: output.locator('[data-level]'),
    problems: scope.getByRole('list', { name: 'Type errors' }),
    checks: scope.getByRole('list', { name: 'Checks' }).getByRole('listitem'),
    further: scope.getByRole('list', { name: 'Going further' }).getByRole('listitem'),
    button: (name: string) => scope.getByRole('button', { name, exact: true }),
    reaches: (state: string, timeout?: number) =>
      expect(status).toHaveAttribute('data-state', state, { timeout }),
    editorReady: () => expect(scope.locator('.editor[data-engine=ready]')).toBeVisible(),

    /** Opens code in the playground, by link. */
    open: (text: string) => page.goto(`play/#src=${encodeURIComponent(text)}`),

    /** Goes to a page by a link, as a reader would, unless no page of the site is open yet. */
    async visit(path: string) {
      const link = page.locator(`header a[href$="${path}"]`).first();
      if ((await link.count()) === 0) return void (await page.goto(path));
      await link.dispatchEvent('click');
      await page.waitForURL(`**/${path}`);
    },

    /** Picks a file through an item of the More menu. */
    async choose(item: string, file: { name: string; buffer: Buffer }) {
      await workbench.button('More').click();
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        workbench.button(item).click(),
      ]);
      await chooser.setFiles({ ...file, mimeType: 'application/octet-stream' });
    },

    async focusEditor() {
      await workbench.editorReady();
      await scope.getByRole('textbox', { name: /^(TypeScript|Python) code/ }).focus();
    },

    /** Replaces the editor's text with a paste, which no auto-indent or auto-close touches. */
    async write(text: string) {
      await workbench.focusEditor();
      await page.keyboard.press('ControlOrMeta+a');
      await scope.locator(':focus').evaluate((element, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        element.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      }, text);
    },

    /** Types at the end of the text, key by key. */
    async append(text: string) {
      await workbench.focusEditor();
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.type(text);
    },
  };
  return workbench;
}

async function provideWorkbench(page: Page, provide) {
  const errors: string[] = [];
  const record = (error: Error) => errors.push(error.stack ?? error.message);
  page.on('pageerror', record);
  await provide(findWorkbench(page));
  page.off('pageerror', record);
  // Playwright also reports what snippets throw, and those have no address of the site's.
  expect(errors.filter((error) => error.includes('/assets/'))).toEqual([]);
}

export const test = base.extend<{ workbench: ReturnType<typeof workbench> }>({
  workbench: ({ page }, provide) => provideWorkbench(page, provide),
});

/**
 * Tests that share one open tab. Starting the editor and the compiler is most of a test's cost,
 * so use this wherever a first visit or empty storage is not the point.
 */
export const warmTest = test.extend<object, { warmPage: Page }>({
  warmPage: [
    async ({ browser }, provide, { project }) => {
      const { baseURL, viewport, serviceWorkers } = project.use;
      const context = await browser.newContext({ baseURL, viewport, serviceWorkers });
      await provide(await context.newPage());
      await context.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ warmPage }, provide) => {
    await provide(warmPage);
    await warmPage.emulateMedia({ colorScheme: 'light' });
  },
});

export { expect };
