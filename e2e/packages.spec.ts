import { expect, test } from './support/workbench.ts';

const IMMER = `import { produce } from 'immer';
console.log(produce({ n: 1 }, (draft) => void draft.n++));`;

test('user imports packages, through a download that first fails', async ({ page, workbench }) => {
  const fetched: string[] = [];
  page.on('request', (request) => {
    const name = /assets\/package-(?!types)(\w+)/.exec(request.url())?.[1];
    if (name) fetched.push(name);
  });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/package-immer-*', (route) => held.then(() => route.abort()), { times: 1 });

  await workbench.open(IMMER);
  await expect(workbench.entries).toHaveText(['Loading immer… 0%'], { timeout: 60_000 });
  await workbench.reaches('loading');
  release();
  const alert = page.getByRole('alert').filter({ hasText: 'immer did not load' });
  await alert.getByRole('button', { name: 'Retry' }).click();
  await expect(workbench.entries).toHaveText(['{ n: 2 }']);

  await workbench.write(`import chalk from 'chalk';
import { z } from 'zod';
import { inspect } from 'node:util';
const { default: get } = await import('lodash-es/get');
setTimeout(() => z.string().parse(1));
setImmediate(() => console.log('later'));
process.nextTick(() => console.log(chalk.red('red'), inspect(get({ a: [1] }, 'a'))));`);
  await expect(workbench.entries).toHaveText([
    'red [ 1 ]',
    'later',
    /^Uncaught ZodError.*expected string.*at main\.ts:5:\d+/s,
  ]);
  await expect(workbench.output).not.toContainText(/blob:|data:|dunderland-/);
  const colorOf = (element) => getComputedStyle(element).color;
  expect(await workbench.output.getByText('red', { exact: true }).evaluate(colorOf)).not.toBe(
    await workbench.entries.nth(1).evaluate(colorOf),
  );

  await workbench.write(`import { nope } from 'immer';\nnope;`);
  await expect(workbench.entries).toHaveText([/module 'immer' does not provide.*main\.ts:1:/s]);
  await workbench.write(`import pad from 'left-pad';\npad;`);
  await expect(workbench.output).toContainText(/Cannot import "left-pad".*chalk, immer/);
  expect(fetched.sort()).toEqual(['chalk', 'immer', 'immer', 'lodash', 'node', 'zod']);

  const licences = await (await page.request.get('licences.txt')).text();
  for (const name of ['immer', 'proxy-compare', 'type-fest', 'events'])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('user runs a package offline once it has been used', async ({ page, workbench }) => {
    test.slow();
    const kept = () =>
      page.evaluate(async () => {
        const all = await Promise.all(
          (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
        );
        return all
          .flat()
          .flatMap(({ url }) => /package-([a-z-]+)-[\w-]{8}\.json/.exec(url)?.[1] ?? [])
          .sort();
      });
    await workbench.open(IMMER);
    await expect.poll(kept, { timeout: 90_000 }).toEqual(['immer', 'types-immer']);
    await page.context().setOffline(true);
    await page.reload();
    await expect(workbench.entries).toHaveText(['{ n: 2 }'], { timeout: 30_000 });
  });
});
