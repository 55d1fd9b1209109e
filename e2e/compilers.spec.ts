import { expect, test } from './support/workbench.ts';

test('user runs and traces code without esbuild, and can retry it for an enum', async ({
  page,
  context,
  workbench,
}) => {
  await context.route('**/*.wasm', (route) => route.abort());
  await workbench.open('const a: number = 1; console.log(a);');
  await expect(workbench.entries).toHaveText(['1']);

  await workbench.write('type T = {\n  b: any };\nconst f = <U>(t: T): U => (t as T).b!.c; f({});');
  await expect(workbench.entries).toContainText(['main.ts:3:39']);

  await workbench.write(`${'{ type T = 1 }\n'.repeat(2000)}console.log("long" as string);`);
  await expect(workbench.entries).toHaveText(['long']);

  await workbench.write('const pet: { name?: string } = { name: "cat" }\nconsole.log(pet!.name)');
  await workbench.button('Trace').click();
  await expect(page.getByRole('list', { name: 'Trace steps' })).toContainText('name');
  await workbench.button('Close the steps').click();

  await workbench.write('enum E { a = 7 }\nconsole.log(E.a);');
  await expect(page.locator('.bench-output').getByRole('alert')).toContainText(
    'The compiler did not load',
  );
  await context.unroute('**/*.wasm');
  await workbench.button('Retry').click();
  await expect(workbench.entries).toHaveText(['7']);
});

for (const path of ['./', 'play/']) {
  test(`user edits the starter of ${path} with neither Monaco nor esbuild`, async ({
    page,
    context,
    workbench,
  }) => {
    await context.route(/monaco|\.wasm/, () => {});
    await page.goto(path);
    await workbench.reaches('done');
    const box = page.getByRole('textbox', { name: 'TypeScript code' });
    await box.fill(`${await box.inputValue()}console.log("edited");`);
    await expect(workbench.entries.last()).toHaveText('edited');
  });
}

test('user is told what the first edit of a starter waits for, which is fetched early', async ({
  page,
  context,
  workbench,
}) => {
  const held = [];
  await context.route(/monaco|\.wasm/, (route) => void held.push(route));
  await page.goto('lessons/status-enum/');
  await workbench.reaches('done');
  await expect.poll(() => held.some((route) => route.request().url().endsWith('.wasm'))).toBe(true);

  await page
    .getByRole('textbox', { name: 'TypeScript code' })
    .fill('enum E { a }\nconsole.log(E);');
  await expect(workbench.status).toHaveText('Loading the compiler');
  await expect(workbench.entries.last()).toContainText('Enums need the full compiler');
  for (const route of held) await route.continue();
  await expect(workbench.entries).toHaveText(["{ '0': 'a', a: 0 }"]);
  await expect(workbench.status).toHaveText('Done');
});
