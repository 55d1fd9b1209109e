import { stripVTControlCharacters } from 'node:util';
import { readAnswers, readExamples, readMistakes } from '../src/lessons/node/build/course.ts';
import { findChecks, FOLDERS } from './support/course.ts';
import { expect, warmTest as test } from './support/workbench.ts';

for (const folder of FOLDERS) {
  test(`lesson ${folder.id} does in the browser what it does in Node`, async ({
    page,
    workbench,
  }) => {
    test.slow();
    const checks = findChecks(page, workbench);
    await workbench.visit(`lessons/${folder.id}/`);
    await workbench.reaches('done');

    for (const { file, text, failsWith } of readMistakes(folder)) {
      await test.step(`${file} gets its message`, async () => {
        await checks.answer(text);
        expect((await checks.failing.allTextContents()).join('\n')).toContain(
          failsWith.replaceAll('`', ''),
        );
      });
    }

    for (const { file, text } of readAnswers(folder)) {
      await test.step(`${file} passes the required checks`, async () => {
        await checks.answer(text);
        await expect(checks.failingRequired).toHaveText([]);
      });
    }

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
