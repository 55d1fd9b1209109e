import { expect, test } from './support/workbench.ts';

test('user can search by a Python or a TypeScript name, from the editor', async ({
  page,
  workbench,
}) => {
  await page.goto('play/');
  await workbench.focusEditor();
  await page.keyboard.press('ControlOrMeta+k');
  const field = page.getByRole('combobox', { name: 'Search' });
  const hit = (id) => page.getByRole('option').and(page.locator(`[href*="/${id}/"]`));
  for (const query of ['__getattr__', 'Proxy']) {
    await field.fill(query);
    for (const id of ['color-builder', 'url-builder', 'member-forwarding'])
      await expect(hit(id)).toBeAttached();
    await expect(hit('option-flags')).toHaveCount(0);
  }
  await field.fill('<zzqx>');
  await expect(page.getByRole('dialog')).toContainText('No lesson mentions “<zzqx>”');
  await field.fill('__slots__');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/known-attributes-only\/$/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('user can look a phrase up and follow it to its lesson', async ({ page }) => {
  await page.goto('reference/');
  await expect(async () => {
    await page.getByRole('searchbox').clear();
    await page.getByRole('searchbox').fill('functools.cached_property');
    await expect(page.getByRole('row')).toHaveCount(2, { timeout: 500 });
  }).toPass();
  await page.getByRole('row').getByRole('link').last().click();
  await expect(page).toHaveURL(/lessons\/lazy-properties\/$/);
});

test('user is shown the way from a wrong address', async ({ page }) => {
  const response = await page.goto('lessons/colour-builder/');
  expect(response.status()).toBe(404);
  await page.getByText('Did you mean').getByRole('link').click();
  await expect(page).toHaveURL(/lessons\/color-builder\/$/);
});

test('user meets no dead link anywhere on the site', async ({ request, baseURL }) => {
  const pages = new Set([baseURL]);
  for (const url of pages) {
    const response = await request.get(url);
    expect(response.status(), url).toBe(200);
    for (const [, href] of (await response.text()).matchAll(/<a [^>]*?href="(\.[^"#]*)/g)) {
      pages.add(new URL(href, url).href);
    }
  }
  expect(pages.size).toBeGreaterThanOrEqual(36);
});

test('user can search for an operator, and reach its row through a filter', async ({ page }) => {
  await page.goto('reference/');
  const row = page.locator('#ts-optional-chaining');
  await expect(async () => {
    await page.getByRole('searchbox').clear();
    await page.getByRole('searchbox').fill('keyof');
    await expect(row).toHaveCount(0, { timeout: 500 });
  }).toPass();
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Search' }).fill('?.');
  await page.getByRole('option').first().click();
  await expect(row).toBeInViewport();
  await expect(row).toHaveAttribute('aria-current', 'location');
});

test('user who arrives at a late lesson can learn what it builds on', async ({ page }) => {
  await page.goto('lessons/url-builder/');
  const buildsOn = page.getByRole('navigation', { name: 'Builds on' });
  await buildsOn.getByText('Read a short reminder').click();
  await expect(buildsOn.getByRole('definition').first()).toBeVisible();
  await buildsOn.locator('a[href$="random-attribute/"]').click();
  await expect(page).toHaveURL(/lessons\/random-attribute\/$/);
  const introduced = page.getByRole('navigation', { name: 'New in this lesson' });
  await introduced.getByRole('link', { name: /new Proxy/ }).click();
  await expect(page.locator('#ts-proxy')).toBeInViewport();
});
