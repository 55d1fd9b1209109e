import { PHONE } from './support/phone.ts';
import { expect, test } from './support/workbench.ts';

const LESSON = 'lessons/validated-rating/';

const topOf = (scroller) => scroller.evaluate((element) => Math.round(element.scrollTop));
const scrollTo = (scroller, top) =>
  scroller.evaluate((element, to) => {
    element.scrollTop = to;
    return new Promise((heard) => requestAnimationFrame(heard));
  }, top);

for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test.describe(device, () => {
    test.use(options);

    test('user can go back, forward and reload, and keep the place', async ({
      page,
      workbench,
    }) => {
      const [column, whole] = [page.locator('.work-reading'), page.locator('html')];
      const expectAt = async (path, scroller, top) => {
        await expect(page.locator(path)).toBeVisible();
        await expect.poll(() => topOf(scroller)).toBe(top);
      };
      await page.goto('./');
      await workbench.reaches('done');
      await scrollTo(whole, 900);
      await workbench.visit(LESSON);
      await expectAt('.lesson', column, 0);
      await scrollTo(column, 700);
      await workbench.visit('reference/');
      await expectAt('.reference', whole, 0);
      await scrollTo(whole, 2500);

      await page.goBack();
      await expectAt('.lesson', column, 700);
      await page.reload();
      await expectAt('.lesson', column, 700);
      await page.goBack();
      await expectAt('.home', whole, 900);
      await page.goForward();
      await expectAt('.lesson', column, 700);
      await page.goForward();
      await expectAt('.reference', whole, 2500);
      await page.reload();
      await expectAt('.reference', whole, 2500);
    });

    test('user can follow a link to a heading, wherever they were before', async ({ page }) => {
      const column = page.locator('.work-reading');
      const task = page.locator('#your-task');
      const skip = page.getByRole('link', { name: 'Skip to the task' });
      await page.goto(`${LESSON}#your-task`);
      await page.waitForFunction(() => history.state);
      await expect(task).toBeInViewport();
      await scrollTo(column, 300);
      await page.reload();
      await expect.poll(() => topOf(column)).toBe(300);
      await skip.click();
      await expect(task).toBeInViewport();

      await page.goto(LESSON);
      await page.waitForFunction(() => history.state);
      await skip.click();
      await expect(task).toBeInViewport();
      await page.goBack();
      await expect.poll(() => topOf(column)).toBe(0);
      await page.goForward();
      await expect(task).toBeInViewport();
    });
  });
}

test('user can print a whole lesson and their code, dark on white', async ({ page, workbench }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(LESSON);
  await workbench.write(`${'// filler\n'.repeat(80)}console.log('${'wide '.repeat(60)}end');`);
  await expect(workbench.entries).toHaveText([/end$/]);
  await scrollTo(page.locator('.work-reading'), 700);
  const pages = (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g);
  expect(pages.length).toBeGreaterThan(3);
  await expect.poll(() => topOf(page.locator('.work-reading'))).toBe(700);

  await page.setViewportSize({ width: 680, height: 900 });
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('body')).toHaveCSS('color', 'rgb(34, 35, 42)');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.locator('.printed-code pre')).toHaveText(/^(\/\/ filler\s){80}console.*end/);
  await expect(workbench.entries).toBeVisible();
  await expect(page.locator(':is(button, input, textarea):visible')).toHaveCount(0);
  const clipped = await page.locator('#app, #app :visible').evaluateAll((elements) =>
    elements
      .filter((element) => getComputedStyle(element).overflow !== 'visible')
      .filter((one) => one.scrollHeight > one.clientHeight || one.scrollWidth > one.clientWidth)
      .map(({ className }) => className),
  );
  expect(clipped).toEqual([]);
});
