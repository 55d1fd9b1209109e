import { expect, test } from './support/bench.ts';

test('user can take hints, compare with the solution, use it and undo that', async ({
  page,
  bench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await bench.write('console.log("<b>my attempt</b>");');
  await expect(bench.checks.first()).toContainText(/export.*lazy/i);

  const hints = page.getByRole('list', { name: 'Hints' }).getByRole('listitem');
  await bench.button('Hint').click();
  await expect(hints).toHaveCount(1);
  await bench.button('Hint').click();
  await expect(hints).toHaveCount(2);

  await bench.button('Show solution').click();
  await expect(page.getByRole('deletion')).toHaveText('console.log("<b>my attempt</b>");');
  await expect(page.getByRole('insertion').filter({ hasText: 'export function lazy' })).toHaveCount(
    1,
  );
  await bench.button('Use solution').click();
  await expect(page.getByText('You have completed this lesson.')).toBeVisible();
  await bench.button('Undo').click();
  await expect(bench.entries).toHaveText(['<b>my attempt</b>']);

  await page.getByRole('link', { name: 'Dunderland' }).click();
  await expect(page.getByRole('main')).toContainText(/1 of \d+ lessons completed/);
  await expect(page.getByRole('main').getByRole('img', { name: 'Completed' })).toHaveCount(1);
  await page.getByRole('link', { name: /^Continue/ }).click();
  await expect(page).toHaveURL(/generated-accessors\/$/);
});

test('user gets clean failures for a throw, a loop, a syntax error and any', async ({
  page,
  bench,
}) => {
  await page.goto('lessons/lazy-properties/');
  for (const [code, message] of [
    ['throw new RangeError("early")', 'RangeError: early'],
    ['export function lazy(): any { throw new Error("inside"); }', 'inside'],
    ['export function lazy(', 'does not compile'],
    ['export function lazy(rows: any): any { for (;;); }', 'endless loop'],
  ]) {
    await bench.write(code);
    await expect(bench.checks.first()).toContainText(message);
    await expect(bench.checks.first()).toHaveAttribute('data-result', 'fail');
  }
  await bench.reaches('done');
  await expect(bench.checks.last()).toHaveAttribute('data-result', 'fail');
  await expect(bench.checks.last()).toContainText('any');
});
