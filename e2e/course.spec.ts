import { loadLesson } from '../src/lessons/node/build/course.ts';
import { findChecks, FOLDERS } from './support/course.ts';
import { expect, warmTest as test } from './support/workbench.ts';

// A quick pass. Vitest tries the mistakes and answers in Node, and whole-course.spec.ts in the browser.
for (const folder of FOLDERS) {
  test(`lesson ${folder.id} holds together`, async ({ page, workbench }) => {
    const lesson = await loadLesson(folder);
    const checks = findChecks(page, workbench);

    await test.step('the starter runs, and fails a required check', async () => {
      await workbench.visit(`lessons/${folder.id}/`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(lesson.title);
      await workbench.reaches('done');
      await expect(workbench.entries).not.toHaveCount(0);
      await checks.settled();
      await expect(checks.failingRequired).not.toHaveCount(0);
    });

    // Python is slow to start. The build finds each link's step, and lookups.spec.ts follows some.
    const links = page.locator('article a[href*="?trace="]:not([href*="?trace=python"])');
    for (const link of await links.all()) {
      await test.step(`the link “${await link.textContent()}” finds its step`, async () => {
        await link.click();
        await expect(page.locator('[aria-current=step]')).toBeVisible();
        await workbench.button('Close the steps').click();
        await workbench.visit(`lessons/${folder.id}/`);
      });
    }

    await test.step('the solution passes, with no type error', async () => {
      // An empty list might only be late, so one planted error must be the only one.
      await checks.answer(`${lesson.solution}\nexport const planted: 1 = 2;`);
      await expect(checks.all).toHaveCount(lesson.checks.specs.length);
      await expect(checks.failing).toHaveText([]);
      await expect(workbench.problems.getByRole('listitem')).toHaveText([
        /'2' is not assignable to type '1'/,
      ]);
      await workbench.reaches('done');
    });

    await workbench.button('Reset').click();
  });
}
