import { readFile } from 'node:fs/promises';
import lz from 'lz-string';
import { audit } from './support/accessibility.ts';
import { expect, warmTest as test } from './support/workbench.ts';

const UNTYPED = 'function add(a, b, c) { return a + b + c; }\nconsole.log(add(1, 2, 3));';
const OLD_DECORATOR = `function loud(_: any, __: any, d?: any) {
  const inner = d.value;
  d.value = function () { return inner.call(this).toUpperCase(); };
}
class Dog { @loud bark() { return 'woof'; } }
console.log(new Dog().bark());`;

const tick = (page, name) => page.getByRole('checkbox', { name, exact: true });
const notice = (page, hasText) => page.locator('.notice').filter({ hasText });

test('user can set options in the panel or in a comment, and a link keeps them', async ({
  page,
  workbench,
}) => {
  await workbench.open(UNTYPED);
  await expect(workbench.problems.getByRole('listitem')).toHaveCount(3);
  await workbench.button('Options').click();
  await tick(page, 'noImplicitAny').uncheck();
  await expect(workbench.problems).toBeHidden();
  await audit(page, 'the options');
  await page.keyboard.press('Escape');
  await expect(workbench.button('Options')).toBeFocused();

  await workbench.write(`// @target: es5\n// @NoImplicitAny: true\n${UNTYPED}`);
  await expect(workbench.problems.getByRole('listitem')).toHaveCount(3);
  await expect(notice(page, '@target on line 1 has no effect')).toBeVisible();
  await workbench.button('Options').click();
  await expect(tick(page, 'noImplicitAny')).toBeChecked();
  await expect(tick(page, 'noImplicitAny')).toHaveAccessibleDescription(/comment on line 2/);
  await page.keyboard.press('Escape');
  await workbench.write(`${UNTYPED} // shared`);
  await expect(workbench.problems).toBeHidden();
  await expect(notice(page, 'has no effect')).toBeHidden();

  await workbench.button('Share').click();
  await page.goto(await page.getByRole('textbox', { name: 'Share link' }).inputValue());
  await workbench.button('Options').click();
  await expect(tick(page, 'noImplicitAny')).not.toBeChecked();
  await page.keyboard.press('Escape');

  await workbench.button('Trace').click();
  await expect(page.getByRole('list', { name: 'Trace steps' })).toBeAttached();
  expect((await page.locator('.bench-head .bench-toolbar').boundingBox()).height).toBeLessThan(50);
});

test('user is offered the option that mends pasted code, but not in a lesson', async ({
  page,
  workbench,
}) => {
  await workbench.open(OLD_DECORATOR);
  await workbench.reaches('error');
  await workbench.button('Switch experimentalDecorators on').click();
  await expect(workbench.entries).toHaveText(['WOOF']);

  await workbench.write(UNTYPED);
  await workbench.button('Switch to JavaScript').click();
  await expect(workbench.problems).toBeHidden();
  await expect(page.locator('#typescript-tab')).toHaveText('JavaScript');
  await workbench.button('More').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    workbench.button('Download the code').click(),
  ]);
  expect(download.suggestedFilename()).toBe('snippet.js');
  const saved = await readFile(await download.path(), 'utf8');
  expect(saved).toBe(`// @experimentalDecorators: true\n${UNTYPED}`);
  await workbench.choose('Open a file', { name: 'a.ts', buffer: Buffer.from('1;') });
  await expect(page.locator('#typescript-tab')).toHaveText('TypeScript');
  await workbench.choose('Open a file', { name: 'a.cjs', buffer: Buffer.from('2;') });
  await expect(page.locator('#typescript-tab')).toHaveText('JavaScript');

  await page.goto(`play/?filetype=js#code/${lz.compressToEncodedURIComponent('console.log(3)')}`);
  await expect(workbench.entries).toHaveText(['3']);
  await expect(page.locator('#typescript-tab')).toHaveText('JavaScript');

  const commented = encodeURIComponent(`// @experimentalDecorators\n${OLD_DECORATOR}`);
  await page.goto(`lessons/lazy-properties/#src=${commented}`);
  await workbench.reaches('error');
  await expect(notice(page, 'a lesson’s options are fixed')).toBeVisible();
  await expect(workbench.button('Switch experimentalDecorators on')).toBeHidden();
  await workbench.button('More').click();
  await workbench.button('Options').click();
  await expect(page.getByRole('radiogroup', { name: 'Font size' })).toBeVisible();
  await expect(tick(page, 'strict')).toBeHidden();
  await page.keyboard.press('Escape');
});
