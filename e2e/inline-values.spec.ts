import type { Page } from '@playwright/test';
import { readNotes } from './support/inline-notes.ts';
import { expect, findWorkbench, test, warmTest } from './support/workbench.ts';

const expectNotes = (page: Page, notes: string[]) =>
  expect.poll(() => page.evaluate(readNotes)).toEqual(notes);

async function write(page: Page, ...lines: string[]) {
  const workbench = findWorkbench(page);
  await workbench.visit('play/');
  await workbench.write(lines.join('\n'));
}

warmTest('user can see what each line printed, and how often', async ({ page, workbench }) => {
  await write(
    page,
    'interface Erased { a: number }',
    'console.log({ a: 6 * 7 });',
    '[1, 2, 3].forEach(console.log);',
    'const show = (n: number) => console.warn(n * 2);',
    'show(1); show(2);',
    'setTimeout(() => console.log(Promise.resolve(5)));',
    'console.count();',
  );
  await expectNotes(page, [
    '2: { a: 42 }',
    '3: 3 2 [ 1, 2, 3 ] ×3',
    '4: 4 ×2',
    '6: Promise { 5 }',
    '7: default: 1',
  ]);
  await expect(workbench.code).not.toContainText('42');
});

warmTest('user never sees a value on a line that only awaited it', async ({ page }) => {
  await write(
    page,
    'const logged = Promise.resolve(1).then().then(console.log);',
    'async function wait() { await logged; }',
    'await wait();',
    'console.log(2);',
  );
  await expectNotes(page, ['4: 2']);
});

warmTest('user can hook stack traces, and logging never calls the hook', async ({ page }) => {
  await write(
    page,
    'let calls = 0; const E: any = Error; const get = () => void calls++;',
    'E.prepareStackTrace = get; E.stackTraceLimit = 0;',
    'console.log("hooked");',
    'console.log(calls, E.prepareStackTrace === get, E.stackTraceLimit);',
    'delete E.prepareStackTrace;',
    'Object.defineProperty(Object.prototype, "prepareStackTrace", { get });',
    'Object.defineProperty(Error.prototype, "name", { get });',
    'Object.defineProperty(E, "stackTraceLimit", { get, set: get });',
    'console.log("getters");',
    'console.log(calls, Object.hasOwn(E, "prepareStackTrace"));',
  );
  await expectNotes(page, ['3: hooked', '4: 0 true 0', '9: getters', '10: 0 false']);
});

test('user can edit around a value, which follows its line', async ({ page, workbench }) => {
  await write(page, 'console.log("ab".repeat(200));');
  const value = `${'ab'.repeat(39)}a…`;
  await expectNotes(page, [`1: ${value}`]);
  // With no new run, only the editor can move the value.
  await page.getByRole('switch', { name: 'Auto-run' }).click();
  const note = await page.locator('.editor-note-text').boundingBox();
  await page.mouse.click(note.x + 30, note.y + 10);
  await page.keyboard.type(' //end');
  await expect(workbench.code).toHaveText('console.log("ab".repeat(200)); //end');
  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expectNotes(page, [`2: ${value}`]);
  await page.keyboard.press('Shift+End');
  await page.keyboard.type('x');
  await expectNotes(page, []);
});

warmTest('user can scroll to values far down', async ({ page }) => {
  await write(page, 'console.log(1);', '\n'.repeat(100), 'console.log(2);');
  await expectNotes(page, ['103: 2']);
  await page.keyboard.press('ControlOrMeta+Home');
  await expectNotes(page, ['1: 1']);
});

warmTest('user sees no values while the code does not parse', async ({ page, workbench }) => {
  await write(page, 'console.log(1);', '');
  await expectNotes(page, ['1: 1']);
  await workbench.append('const =');
  await workbench.reaches('error');
  await expectNotes(page, []);
});

test('user can switch inline values off for good', async ({ page, workbench }) => {
  const toggle = page.getByRole('switch', { name: 'Inline values' });
  await write(page, 'console.log(6 * 7);');
  await expectNotes(page, ['1: 42']);
  await workbench.button('More').click();
  await expect(toggle).toBeChecked();
  await toggle.click();
  await expectNotes(page, []);

  await page.reload();
  await workbench.editorReady();
  await expect(workbench.entries).toHaveText(['42']);
  await expectNotes(page, []);
  await workbench.button('More').click();
  await expect(toggle).not.toBeChecked();
  await toggle.click();
  await expectNotes(page, ['1: 42']);
});
