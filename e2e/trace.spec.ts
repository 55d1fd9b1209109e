import { expect, test, warmTest } from './support/workbench.ts';

const stepsOf = (page) => page.getByRole('list', { name: 'Trace steps' }).getByRole('listitem');
const detailOf = (page) => page.getByRole('group', { name: 'This step' });

async function trace(page, workbench) {
  await workbench.reaches('done');
  await workbench.button('Trace').click();
  await expect(stepsOf(page).first()).toBeVisible();
}

test('user can step through lookups, and nothing of the tracer loads before', async ({
  page,
  context,
  workbench,
}) => {
  const fetched = [];
  context.on('request', (request) => fetched.push(request.url().replace(/#.*/, '')));
  await workbench.open(`class Base { get area() { return (this as any).side ** 2; } }
const shape = Object.assign(new Base(), { side: 3 });
console.log('before');
console.log(shape.area);`);
  await workbench.editorReady();
  expect(fetched.filter((url) => /trace/i.test(url))).toEqual([]);
  await trace(page, workbench);
  expect(fetched.filter((url) => /trace/i.test(url))).not.toEqual([]);
  await expect(detailOf(page)).toContainText('shape.area ran a getter');
  await expect(detailOf(page).locator('[data-light=found]')).toBeVisible();
  await expect(workbench.entries).toHaveText(['before', '9']);

  await page.getByRole('searchbox', { name: 'Filter by key' }).fill('area');
  await expect(stepsOf(page)).toHaveCount(1);
  await stepsOf(page).getByRole('button').click();
  await expect(stepsOf(page).getByRole('button')).toHaveAccessibleName(
    'Line 4. Reading shape.area ran a getter 1 prototype up, on Base.prototype, and the result was 9.',
  );
  await expect(workbench.entries).toHaveText(['before']);
  await expect(page.locator('.editor-highlight').first()).toBeVisible();
  await expect(detailOf(page).locator('[data-light=found]')).toContainText('Base.prototype');

  await page.getByRole('searchbox').clear();
  await stepsOf(page).locator('[aria-current]').press('ArrowDown');
  await expect(detailOf(page)).toContainText('shape.side found a plain own value');
  await expect(stepsOf(page).last()).toHaveAttribute('aria-level', '2');
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(workbench.entries).toHaveText(['before', '9']);

  await workbench.write('const later = { key: 1 }; later.key;');
  await expect(stepsOf(page)).toHaveText([/later\.key/]);
  await stepsOf(page).getByRole('button').press('Escape');
  await expect(workbench.button('Trace')).toBeFocused();
});

warmTest('user is told when recording stops, and the run goes on', async ({ page, workbench }) => {
  await workbench.open(
    'const o = { n: 0 }; for (let i = 0; i < 5000; i++) o.n++; console.log(o.n);',
  );
  await trace(page, workbench);
  await expect(page.getByText('Recording stopped at 2,000 steps')).toBeVisible();
  await expect(workbench.entries).toHaveText(['5000']);
});

warmTest(
  'user can open a package’s steps, and keeps the place through an edit',
  async ({ page, workbench }) => {
    const code = `import { produce } from 'immer';
let tag = 'b';
const next = produce({ tags: ['a'] }, (draft) => { draft.tags.push(tag); });
console.log(next);`;
    await workbench.open(code);
    await trace(page, workbench);
    const steps = stepsOf(page);
    await expect(steps).toHaveText([
      /produce\(\)/,
      /draft\.tags/,
      /draft\.tags\.push/,
      /variable tag/,
    ]);
    await expect(workbench.entries).toHaveText(["{ tags: [ 'a', 'b' ] }"]);
    await expect(detailOf(page)).toContainText('Reading draft.tags fired the get trap');
    await page.getByRole('switch', { name: 'Variables (1)' }).click();
    await expect(steps).toHaveCount(3);

    await page.getByRole('group', { name: 'Lookups' }).press('End');
    await steps.last().getByRole('button', { expanded: false }).press('Enter');
    await steps.filter({ hasText: 'fired the set trap' }).first().click();
    const sentence = /^Inside immer, using draft\.tags\[1\] through draft\.tags\.push/;
    await expect(detailOf(page)).toContainText(sentence);
    await expect(workbench.entries).toHaveCount(0);

    await workbench.write(`${code}\nconsole.log(next.tags.length);`);
    await expect(workbench.entries).toHaveText(["{ tags: [ 'a', 'b' ] }", '2']);
    await expect(steps.last()).toContainText('next.tags');
    await expect(detailOf(page)).toContainText(sentence);
    await steps.getByRole('button', { expanded: true }).click();
    await expect(steps).toHaveCount(4);
    await workbench.button('Close the steps').click();
  },
);

for (const [id, key, expected] of [
  [
    'lazy-properties',
    'alpha',
    [
      /Defining/,
      /Reading \S+alpha ran a getter/,
      /Defining/,
      /Reading \S+alpha found a plain own value/,
    ],
  ],
  ['color-builder', 'bold', [/Calling .*bold\(\) fired the get trap/]],
  ['color-builder', 'yellow', [/Calling .*yellow\(\) fired the get trap/]],
  ['random-attribute', 'x', [/thing\.x fired the get trap of the proxy, which did not forward/]],
  ['random-attribute', 'name', [/binding 1 of the var .* shared by 13 closures/]],
]) {
  warmTest(`user sees what ${id} turns on: ${key}`, async ({ page, workbench }) => {
    await workbench.visit(`lessons/${id}/`);
    await trace(page, workbench);
    await page.getByRole('searchbox', { name: 'Filter by key' }).fill(key);
    await expect(stepsOf(page)).toContainText(expected);
    await workbench.button('Close the steps').click();
  });
}

test('user can follow a lesson’s link to a step without losing a draft', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/lazy-properties/');
  await workbench.write('console.log("my draft")');
  await page.locator('article a[href$="trace=read.alpha.2"]').click();
  await expect(detailOf(page)).toContainText('alpha found a plain own value');
  await workbench.button('Back to my draft').click();
  await expect(workbench.entries).toHaveText(['my draft']);
});
