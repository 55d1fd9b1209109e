import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import {
  listLessons,
  loadLesson,
  readExamples,
  readMistakes,
} from '../src/lessons/node/build/course.ts';
import { expect, warmTest as test } from './support/workbench.ts';

const LESSONS = fileURLToPath(new URL('../lessons', import.meta.url));

for (const folder of listLessons(LESSONS)) {
  test(`lesson ${folder.id} holds together`, async ({ page, workbench }) => {
    const lesson = await loadLesson(folder);
    const failing = workbench.checks.and(page.locator('[data-result=fail]'));
    const settled = () =>
      expect(workbench.checks.and(page.locator('[data-result=pending]'))).toHaveCount(0);
    const answer = async (text) => {
      await workbench.write(text);
      await page.keyboard.press('ControlOrMeta+Enter');
      await settled();
    };

    await test.step('the starter runs, and fails a check', async () => {
      await workbench.visit(`lessons/${folder.id}/`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(lesson.title);
      await workbench.reaches('done');
      await expect(workbench.entries).not.toHaveCount(0);
      await settled();
      await expect(failing).not.toHaveCount(0);
    });

    for (const link of await page.locator('article a[href*="?trace="]').all()) {
      await test.step(`the link “${await link.textContent()}” finds its step`, async () => {
        await link.click();
        await expect(page.locator('[aria-current=step]')).toBeVisible();
        await workbench.button('Close the steps').click();
        await workbench.visit(`lessons/${folder.id}/`);
      });
    }

    for (const { file, text, failsWith } of readMistakes(folder)) {
      await test.step(`${file} gets its message`, async () => {
        await answer(text);
        expect((await failing.allTextContents()).join('\n')).toContain(
          failsWith.replaceAll('`', ''),
        );
      });
    }

    await test.step('the solution passes, with no type error', async () => {
      // An empty list might only be late, so one planted error must be the only one.
      await answer(`${lesson.solution}\nexport const planted: 1 = 2;`);
      await expect(workbench.checks).toHaveCount(lesson.checks.specs.length);
      await expect(failing).toHaveText([]);
      await expect(workbench.problems.getByRole('listitem')).toHaveText([
        /'2' is not assignable to type '1'/,
      ]);
      await workbench.reaches('done');
    });

    for (const { file, text, output, raised } of await readExamples(folder)) {
      await test.step(`${file} prints what the lesson shows`, async () => {
        await workbench.write(text);
        await workbench.reaches(raised ? 'error' : 'done');
        const printed = (await workbench.entries.allTextContents()).join('\n');
        const shown = stripVTControlCharacters(output).trimEnd();
        expect(raised ? printed.slice(0, shown.length) : printed.trimEnd()).toBe(shown);
      });
    }

    await workbench.button('Reset').click();
  });
}
