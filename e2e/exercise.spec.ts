import { expect, test } from './support/workbench.ts';

test('user can take hints, compare with the solution, use it and undo that', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await workbench.write('console.log("<b>my attempt</b>");');
  await expect(workbench.checks.first()).toContainText(/export.*lazy/i);

  const hints = page.getByRole('list', { name: 'Hints' }).getByRole('listitem');
  await workbench.button('Hint').click();
  await expect(hints).toHaveCount(1);
  await workbench.button('Hint').click();
  await expect(hints).toHaveCount(2);

  await workbench.button('Show solution').click();
  await expect(page.getByRole('deletion')).toHaveText('console.log("<b>my attempt</b>");');
  await expect(page.getByRole('insertion').filter({ hasText: 'export function lazy' })).toHaveCount(
    1,
  );
  await workbench.button('Use solution').click();
  await expect(page.getByText('You have completed this lesson.')).toBeVisible();
  await workbench.button('Undo').click();
  await expect(workbench.entries).toHaveText(['<b>my attempt</b>']);

  await page.getByRole('link', { name: 'Dunderland' }).click();
  await expect(page.getByRole('main')).toContainText(/1 of \d+ lessons completed/);
  await expect(page.getByRole('main').getByRole('img', { name: 'Completed' })).toHaveCount(1);
  await page.getByRole('link', { name: /^Continue/ }).click();
  await expect(page).toHaveURL(/generated-accessors\/$/);
});

test('user gets clean failures for a throw, a loop, a syntax error and any', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/lazy-properties/');
  for (const [code, message] of [
    ['throw new RangeError("early")', 'RangeError: early'],
    ['export function lazy(): any { throw new Error("inside"); }', 'inside'],
    ['export function lazy(', 'does not compile'],
    ['export function lazy(rows: any): any { for (;;); }', 'endless loop'],
  ]) {
    await workbench.write(code);
    await expect(workbench.checks.first()).toContainText(message);
    await expect(workbench.checks.first()).toHaveAttribute('data-result', 'fail');
  }
  await workbench.reaches('done');
  await expect(workbench.checks.last()).toHaveAttribute('data-result', 'fail');
  await expect(workbench.checks.last()).toContainText('any');
});
