import { translatePage, translationFaults } from './support/translator.ts';
import { expect, test } from './support/workbench.ts';

const LESSON = 'lessons/validated-rating/';
const press = (page, label) => page.getByRole('button', { name: `«${label}»` }).click();
const expectSound = async (page) => {
  await expect(page.getByText('could not be shown')).toHaveCount(0);
  expect(await page.evaluate(translationFaults)).toEqual([]);
};

test('user can use every view on a page that is translated before it starts', async ({
  page,
  workbench,
}) => {
  await page.addInitScript(translatePage);
  await page.goto(LESSON);
  await workbench.reaches('done');
  await expect(workbench.status).toHaveText('«Done»');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^«.*»$/);
  await expectSound(page);

  await press(page, 'Hint');
  await expect(page.getByRole('list', { name: 'Hints' })).toContainText('«');
  await press(page, 'Show solution');
  await expectSound(page);
  await press(page, 'Use solution');
  await expect(page.locator('.bench-score')).toContainText(/(\d+)\/\1/);
  await page.getByRole('tab', { name: 'Python' }).click();
  await expect(page.getByRole('button', { name: '«Run Python»' })).toBeVisible();
  await expectSound(page);

  await workbench.visit('play/');
  await workbench.write(
    'const pet = { get name() { return "cat"; } };\nconsole.log(pet.name, pet);\npet.age;',
  );
  await expect(workbench.entries).toHaveText(['cat { name: [Getter] }']);
  await workbench.button('Expand value').click();
  await expect(workbench.problems).toContainText("«Property» 'age' «does not exist on type»");
  await press(page, 'Trace');
  const steps = page.getByRole('list', { name: 'Trace steps' }).getByRole('button');
  const detail = page.getByRole('group', { name: 'This step' });
  await steps.filter({ hasText: 'pet.name' }).first().click();
  await expect(detail).toContainText('«Reading» pet.name «ran a getter');
  await steps.filter({ hasText: 'pet.age' }).click();
  await expect(detail).toContainText('«Reading» pet.age «found');
  await expectSound(page);
  await workbench.button('Close the steps').click();

  await workbench.write('// quiet');
  await expect(page.getByText(/^«Nothing was printed/)).toBeVisible();
  await workbench.write('throw new Error("no");');
  await expect(workbench.status).toHaveText('«Error»');
  await press(page, 'Share');
  await press(page, 'Copy as Markdown');
  await expectSound(page);

  await press(page, 'Search');
  await page.getByRole('combobox').fill('zzzzqq');
  await expect(page.getByRole('dialog')).toContainText('No lesson mentions');
  await page.getByRole('combobox').fill('__getattr__');
  await expect(page.locator('mark').first()).toHaveText('__getattr__');
  await expect(page.getByRole('dialog')).not.toContainText('No lesson mentions');
  await expectSound(page);
  await page.keyboard.press('Escape');

  await workbench.visit('reference/');
  await page.getByRole('searchbox').fill('setattr');
  await expectSound(page);
  await page.getByRole('link', { name: 'Dunderland', exact: true }).click();
  await expect(page.locator('.home-progress')).toContainText(/«1 of \d+ lessons completed»/);
  await expectSound(page);
});

test('user who comes back to a page that began translated can see its original', async ({
  page,
  workbench,
}) => {
  await page.addInitScript(translatePage);
  await page.goto(LESSON);
  await workbench.reaches('done');
  const original = page.waitForResponse(`**/${LESSON}page.json`);
  await page.locator('a[rel=next]').click();
  await (await original).finished();
  await workbench.reaches('done');
  // As "Show original" does, for all that is drawn from now on.
  await page.evaluate(() => (document.body.translate = false));
  await page.goBack();
  await expect(page.locator(`#contents [aria-current][href$="${LESSON}"]`)).toBeAttached();
  await expect(page.locator('.lesson font')).toHaveCount(0);
});

test('user can translate a running page, and recover a pane or dialog that breaks', async ({
  page,
  workbench,
}) => {
  await page.goto('play/');
  await workbench.write('console.log(1); console.log(2);');
  await expect(workbench.entries).toHaveText(['1', '2']);
  await page.evaluate(translatePage);
  await expectSound(page);

  // As an extension might: React throws when it comes to remove what is already gone.
  // A quick run removes the second row. A slow one first empties the output, and so the row's group.
  await page
    .locator('.output-row')
    .last()
    .evaluate((row) => {
      row.parentElement.remove();
      row.remove();
    });
  await workbench.write('console.log("kept");');
  await expect(page.locator('#app').getByRole('alert')).toContainText(
    'The output could not be shown',
  );
  await expect(workbench.code).toContainText('kept');
  await press(page, 'Show it again');
  await expect(workbench.entries).toHaveText(['kept']);

  await press(page, 'Search');
  await page.getByRole('combobox').fill('proxy');
  await page
    .getByRole('option')
    .first()
    .evaluate((hit) => hit.remove());
  await page.getByRole('combobox').clear();
  await expect(page.getByRole('dialog')).toContainText('The search could not be shown');
  await press(page, 'Show it again');
  await expect(page.getByRole('combobox')).toBeFocused();
});
