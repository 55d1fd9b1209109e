import { audit } from './support/accessibility.ts';
import { expect, test } from './support/workbench.ts';

const stepsOf = (page) => page.getByRole('list', { name: 'Trace steps' }).getByRole('listitem');
const detailOf = (page) => page.getByRole('group', { name: 'This step' });
const tab = (page, name) => page.getByRole('tab', { name });

const BOX = `class Box:
    @property
    def size(self):
        return 1
box = Box()
box.__dict__['size'] = 2
print('before')
print(box.size)`;

test('user can trace Python, which loads only when asked', async ({ page, context, workbench }) => {
  test.slow();
  const downloads = [];
  await context.route(/pyodide.*\.wasm/, (route) =>
    downloads.push(route) === 1 ? route.abort() : route.continue(),
  );
  await page.goto('play/?trace');
  await expect(stepsOf(page).first()).toBeVisible();
  await tab(page, 'Python').click();
  await workbench.write(BOX);
  await expect(stepsOf(page)).toHaveCount(0);
  expect(downloads).toEqual([]);
  await workbench.button('Load Python').click();
  await expect(page.getByText(/^Python did not load/)).toBeVisible();
  await workbench.button('Retry').click();

  const size = stepsOf(page).filter({ hasText: 'box.size' });
  await expect(size).toContainText('property on Box', { timeout: 90_000 });
  const output = page.getByRole('log', { name: 'Python output' });
  await expect(output).toHaveText(/^before\s*1$/);
  await size.getByRole('button').click();
  await expect(output).toHaveText('before');
  await expect(page.locator('.editor-highlight').first()).toBeVisible();
  await expect(detailOf(page).locator('[data-light=found]')).toContainText('size: property');
  await expect(detailOf(page).locator('[data-lost]')).toHaveText('size: 2');
  await audit(page, 'a trace of Python');

  await workbench.write(`class Any:
    def __getattr__(self, name):
        return name
print(Any().colour)`);
  const colour = stepsOf(page).filter({ hasText: 'colour' });
  await expect(colour).toContainText('__getattr__', { timeout: 30_000 });

  await tab(page, 'Python').press('ArrowLeft');
  await expect(colour).toHaveCount(0);
  await expect(stepsOf(page).first()).toBeVisible();
  await expect(tab(page, 'TypeScript')).toBeFocused();
  await tab(page, 'Python').click();
  await expect(colour).toBeVisible({ timeout: 30_000 });

  await workbench.button('Close the steps').click();
  await expect(output).toHaveText('colour', { timeout: 30_000 });
});

test('user can follow a link to a step of Python without losing a draft', async ({
  page,
  workbench,
}) => {
  test.slow();
  await page.goto('lessons/lazy-properties/');
  await tab(page, 'Python').click();
  await workbench.write('print("my draft")');
  await page.goto('lessons/lazy-properties/?trace=python.read.beta');
  await expect(detailOf(page)).toContainText('status.beta went to a property', {
    timeout: 90_000,
  });
  await expect(tab(page, 'Python')).toHaveAttribute('aria-selected', 'true');
  await workbench.button('Back to my draft').click();
  await tab(page, 'Python').click();
  await expect(workbench.code).toHaveText('print("my draft")');
});

test('user keeps their place in the prose while a trace is open', async ({ page, workbench }) => {
  for (const [width, height, inSight] of [
    [1280, 720, true],
    [390, 700, false],
  ] as const) {
    await page.setViewportSize({ width, height });
    await page.goto('lessons/lazy-properties/');
    await expect(page.getByLabel('Run status')).toHaveText(/done/i);
    const link = page.locator('article a[href$="trace=read.alpha.2"]').first();
    await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const place = await link.boundingBox();
    await link.click();
    await expect(detailOf(page)).toContainText('alpha found a plain own value');
    await (inSight ? expect(link).toBeInViewport({ ratio: 1 }) : expect(link).toBeHidden());
    if (!inSight) for (const pane of ['Code', 'Steps']) await workbench.button(pane).click();
    await workbench.button('Close the steps').click();
    await expect(link).toBeFocused();
    expect(await link.boundingBox()).toEqual(place);
  }
});
