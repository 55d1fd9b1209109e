import { audit } from './support/accessibility.ts';
import { expect, warmTest as test } from './support/workbench.ts';

const FILES = `// @filename: shapes.ts
export class Square { constructor(public side: number) {} }
export function fail(): never { throw new Error('no'); }
// @filename: main.ts
import * as shapes from './shapes';
console.log(new shapes.Square(2), Object.keys(await import('./shapes')));
console.log(shapes);
shapes.fail();`;

const DECORATED = `enum Size { Small }
const keep = (method: () => string) => method;
class Dog { @keep bark() { return '<b>woof</b>'; } }
console.log(new Dog().bark());`;

test('files import each other, and errors point into the one text', async ({ workbench }) => {
  await workbench.open(FILES);
  await workbench.reaches('error');
  await expect(workbench.entries).toHaveText([
    "Square { side: 2 } [ 'Square', 'fail' ]",
    '[Module: null prototype] { Square: [class Square], fail: [Function: fail] }',
    /^Uncaught Error: no\s+at (?:\w+\.)?fail \(main\.ts:3:39\)\s+at main\.ts:8:8$/,
  ]);
  await workbench.write(FILES.replace("from './shapes'", "from './shape'"));
  await expect(workbench.entries.last()).toContainText('The files are: shapes.ts, main.ts.');
});

test('the JavaScript view follows what runs', async ({ page, workbench }) => {
  const view = page.getByRole('region', { name: 'Compiled JavaScript' });
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await workbench.open(DECORATED);
  await expect(workbench.entries).toHaveText(['<b>woof</b>']);
  await workbench.button('JavaScript').press('Enter');
  await expect(view).toContainText('Size2[Size2["Small"] = 0] = "Small"');
  await expect(view).toContainText('"<b>woof</b>"');
  await expect(view.locator('.javascript-keyword').first()).toHaveText('var');
  await expect(workbench.output).toBeVisible();

  await expect(view).not.toContainText('var __decorateElement');
  await view.getByText('The compiler’s helpers').click();
  await expect(view).toContainText('var __decorateElement');
  await view.getByRole('button', { name: 'Copy the JavaScript' }).click();
  await expect(view).toContainText('Copied');
  const shown = (await view.locator('pre').allTextContents()).join('');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(shown);

  await workbench.write('const size: number = 1;');
  await expect(view.locator('pre')).toHaveText(['const size = 1;']);
  await workbench.append(' +');
  await expect(view).toContainText('The code does not compile');
  await expect(view.locator('pre')).toHaveText(['const size = 1;']);
  await audit(page, 'the JavaScript view');

  const autoRun = page.getByRole('switch', { name: 'Auto-run' });
  await autoRun.click();
  await workbench.write('type Only = 1;');
  await expect(view).toContainText('Press Run');
  await autoRun.click();
  await expect(view).toContainText('There is nothing to run');
  await workbench.button('JavaScript').click();
  await expect(view).toBeHidden();
});
