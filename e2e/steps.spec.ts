import { findMark } from '../src/checks/shared/steps.ts';
import { loadLesson, readAnswers } from '../src/lessons/node/build/course.ts';
import { findChecks, FOLDERS } from './support/course.ts';
import { expect, test } from './support/workbench.ts';

const requiredOnly = (folder) => readAnswers(folder).find(({ file }) => /required-only/.test(file));
const folder = FOLDERS.find(requiredOnly);

test('user can start at the first step, see what a check ran, and finish without going further', async ({
  page,
  workbench,
}) => {
  const { starter } = await loadLesson(folder);
  const checks = findChecks(page, workbench);
  const typesAtMark = async (step) => {
    await page.keyboard.type('/');
    await expect(workbench.code).toContainText(new RegExp(`///\\sStep\\s${step}:`));
  };
  expect(findMark(starter.text, 1).line).toBeGreaterThan(1);
  await page.goto(`lessons/${folder.id}/`);
  await workbench.editorReady();
  await expect(page.locator('.editor :focus')).toHaveCount(0);
  await checks.settled();
  await expect(workbench.checks.first()).toContainText('Step 1');
  await checks.failing.getByText('Show what this check ran').first().click();
  await expect(page.locator('.checks-failing')).toContainText('//');

  await workbench.focusEditor();
  await typesAtMark(1);
  await workbench.button('Show step 2 in the code').click();
  await expect(page.locator('.editor :focus')).toHaveCount(1);
  await typesAtMark(2);

  await checks.answer(requiredOnly(folder).text);
  await expect(page.getByText('You have completed this lesson.')).toBeVisible();
  await expect(page.locator('.task-steps .task-state:not([data-done])')).toHaveCount(0);
  await expect(workbench.further.and(checks.failing)).not.toHaveCount(0);
  const total = await workbench.checks.count();
  await expect(page.locator('.bench-score')).toContainText(`${total}/${total}`);

  await workbench.button('Reset').click();
  await workbench.focusEditor();
  await typesAtMark(1);
});
