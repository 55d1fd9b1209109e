import { expect, test } from './support/workbench.ts';

test('user keeps a syntax error after Stop with nothing running', async ({ workbench }) => {
  await workbench.open('for (');
  await workbench.reaches('error');
  await workbench.button('Stop').dispatchEvent('click');
  await workbench.reaches('error');
  await expect(workbench.output).toContainText('SyntaxError');
});

test('user can see whether Stop and Reset have anything to do', async ({ page, workbench }) => {
  const [stop, reset] = [workbench.button('Stop'), workbench.button('Reset')];
  await page.goto('play/');
  await workbench.reaches('done');
  await expect(stop).toBeDisabled();
  await expect(reset).toHaveAccessibleDescription('There are no edits to reset');
  await workbench.write('setInterval(() => {}, 1000);');
  await expect(reset).not.toHaveAttribute('data-idle');
  await expect(stop).toBeEnabled();
  await stop.press('Enter');
  await workbench.reaches('stopped');
  await expect(stop).toBeDisabled();
  await expect(stop).toBeFocused();
});

test('user can stop the tracer’s download, and ask again', async ({ page, context, workbench }) => {
  const { promise: released, resolve: release } = withResolvers();
  await context.route('**/trace-run-*.js', (route) => released.then(() => route.continue()));
  await page.goto('play/');
  await workbench.reaches('done');
  await workbench.button('Trace').click();
  await expect(page.getByText('Loading the tracer…')).toBeVisible();
  await workbench.button('Stop').click();
  await expect(page.getByText('Loading the tracer…')).toBeHidden();
  release();
  await workbench.button('Trace again').click();
  await expect(page.getByRole('list', { name: 'Trace steps' })).toBeVisible();
});

test('user is told when code nests too deeply to compile, and can go on', async ({ workbench }) => {
  await workbench.open(`const a = { b: () => a };\na${'.b()'.repeat(3000)};`);
  await expect(workbench.output).toContainText('nests too deeply');
  await workbench.write('console.log("shallow")');
  await expect(workbench.entries).toHaveText(['shallow']);
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}
