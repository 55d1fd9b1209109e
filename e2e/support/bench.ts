import { expect, test as base, type FrameLocator, type Page } from '@playwright/test';

/** The workbench, found the way the page contract says. */
export function workbench(page: Page, scope: Page | FrameLocator = page) {
  const output = scope.getByRole('log', { name: 'Output', exact: true });
  const status = scope.getByRole('status', { name: 'Run status', exact: true });
  const code = scope.locator('.editor .view-lines').first();
  const bench = {
    output,
    status,
    code,
    entries: output.locator('[data-level]'),
    problems: scope.getByRole('list', { name: 'Type errors' }),
    checks: scope.getByRole('list', { name: 'Checks' }).getByRole('listitem'),
    button: (name: string) => scope.getByRole('button', { name, exact: true }),
    reaches: (state: string, timeout?: number) =>
      expect(status).toHaveAttribute('data-state', state, { timeout }),
    editorReady: () => expect(scope.locator('.editor[data-engine=ready]')).toBeVisible(),

    /** Opens code in the playground, by link. */
    open: (text: string) => page.goto(`play/#src=${encodeURIComponent(text)}`),

    async focusEditor() {
      await bench.editorReady();
      await scope.getByRole('textbox', { name: /^(TypeScript|Python) code/ }).focus();
    },

    /** Replaces the editor's text with a paste, which no auto-indent or auto-close touches. */
    async write(text: string) {
      await bench.focusEditor();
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
      await bench.focusEditor();
      await page.keyboard.press('ControlOrMeta+End');
      await page.keyboard.type(text);
    },
  };
  return bench;
}

export const test = base.extend<{ bench: ReturnType<typeof workbench> }>({
  bench: async ({ page }, provide) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await provide(workbench(page));
    // Playwright also reports what snippets throw, and those have no address of the site's.
    expect(errors.filter((error) => error.includes('/assets/'))).toEqual([]);
  },
});

export { expect };
