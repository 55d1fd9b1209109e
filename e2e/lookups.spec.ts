import { audit } from './support/accessibility.ts';
import { expect, test } from './support/workbench.ts';

const PYTHON_STARTS = { timeout: 60_000 };
const detailOf = (page) => page.getByRole('group', { name: 'This step' });
const sentenceOf = (half) => half.locator('.trace-figure p').first().innerText();
const boxesOf = async (figure) =>
  Promise.all((await figure.locator('.lookup-half').all()).map((half) => half.boundingBox()));

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('lookups are drawn side by side, and stacked on a phone', async ({ page }) => {
    for (const path of ['./', 'lessons/random-attribute/', 'reference/lookup/']) {
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.goto(path);
      const figure = page.locator('figure.lookup').last();
      await expect(figure.locator('.trace-box').last()).toHaveCSS('border-top-style', 'solid');
      const [python, typescript] = await boxesOf(figure);
      expect(typescript.y, path).toBe(python.y);
      expect(typescript.x).toBeGreaterThan(python.x + python.width);

      await page.setViewportSize({ width: 360, height: 700 });
      const [upper, lower] = await boxesOf(figure);
      expect(lower.y, path).toBeGreaterThan(upper.y + upper.height);
      expect(lower.x + lower.width).toBeLessThanOrEqual(360);
    }
  });
});

test('the home page draws a lookup with no tracer, and leads to the live ones', async ({
  page,
  workbench,
}) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto('./');
  await workbench.reaches('done');
  await workbench.editorReady();
  const tracers = () => asked.filter((url) => /pyodide|instrument|TraceExplorer/i.test(url));
  expect(tracers()).toEqual([]);
  const half = page.locator('.lookup-half[data-language=typescript]');
  const sentence = await sentenceOf(half);
  await half.getByRole('link').click();
  await expect(detailOf(page)).toContainText(sentence);
  expect(tracers()).not.toEqual([]);

  await test.step('the phrasebook and the search lead to the order of lookup', async () => {
    await workbench.visit('reference/');
    await page.getByRole('link', { name: 'how obj.x is found' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('How obj.x is found');
    await audit(page, 'the order of lookup');
    await page.getByRole('button', { name: /Search/ }).click();
    await page.getByRole('combobox').fill('data descriptor');
    await page.getByRole('option', { name: /How obj.x is found/ }).click();
    await expect(page).toHaveURL(/reference\/lookup\/$/);
  });

  await test.step('its examples open in the playground', async () => {
    await page.locator('[data-file="examples/own.ts"]').getByText('Try it').click();
    await expect(workbench.entries).toHaveText(['from the object']);
    await page.goBack();
    const drawn = page.locator('#data-descriptor ~ .lookup').first();
    const said = await sentenceOf(drawn);
    await drawn.getByRole('link').click();
    await expect(detailOf(page)).toContainText(said, PYTHON_STARTS);
    await expect(page).toHaveURL(/\/play\//);
  });
});

test('a lesson’s Python half opens its step, and the reader keeps their place', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await workbench.reaches('done');
  const half = page.locator('.lookup-half[data-language=python]').nth(1);
  const sentence = await sentenceOf(half);
  await half.getByRole('link').click();
  await expect(detailOf(page)).toContainText(sentence, PYTHON_STARTS);
  await workbench.button('Close the steps').click();
  await expect(half.getByRole('link')).toBeInViewport();
});
