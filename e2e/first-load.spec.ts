import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { dist } from './support/plain-server.ts';
import { expect, test } from './support/workbench.ts';

const BUDGET = 200_000;
/** More than the server's headers for one file come to. */
const HEADERS = 400;

const named = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, name]) => name);

/** The page, and each file that it cannot start without. */
async function firstLoad(page: string) {
  const html = await readFile(join(dist, page), 'utf8');
  const assets = new Set(named(html, /(?:src|href)="[./]*assets\/([^"]+)"/g));
  for (const asset of assets) {
    const text = await readFile(join(dist, 'assets', asset), 'utf8');
    const needs = asset.endsWith('.css')
      ? /url\(\.\/([^)]+)\)/g
      : /(?:from|import) ?"\.\/([^"]+)"/g;
    for (const name of named(text, needs)) assets.add(name);
  }
  return [page, ...[...assets].map((asset) => `assets/${asset}`)];
}

async function bytesSent(file: string) {
  const { size } = await stat(join(dist, `${file}.gz`)).catch(() => stat(join(dist, file)));
  return size + HEADERS;
}

test('user is sent at most 200 KB before the first output of any lesson', async () => {
  const lessons = await readdir(join(dist, 'lessons'));
  expect(lessons).toContain('attribute-by-name');
  for (const id of lessons) {
    const files = await firstLoad(`lessons/${id}/index.html`);
    // Each further script would cost a round trip, since none is preloaded.
    expect(files.map((file) => file.split('.').at(-1)).sort()).toEqual([
      'css',
      'html',
      'js',
      'woff2',
    ]);
    const sizes = await Promise.all(files.map(bytesSent));
    expect
      .soft(
        sizes.reduce((sum, size) => sum + size),
        id,
      )
      .toBeLessThanOrEqual(BUDGET);
  }
});

test('user is told when a part that loads later fails to, and can try again', async ({
  page,
  workbench,
}) => {
  const late = /line-diff|ts-playground/;
  await page.route(late, (route) => route.abort());
  // No editor is needed here, and starting one is most of a test's cost.
  await page.route(/monaco-engine/, () => {});
  await page.goto('lessons/attribute-by-name/');
  await workbench.reaches('done');
  await workbench.button('More').click();
  await expect(page.getByText('Could not make the link')).toBeAttached();
  await page.keyboard.press('Escape');
  await workbench.button('Show solution').click();
  await expect(page.getByRole('dialog')).toContainText('Could not load the comparison');

  await page.unroute(late);
  await page.getByRole('dialog').getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByRole('insertion').first()).toBeVisible();
  await workbench.button('Close').click();
  await workbench.button('More').click();
  await expect(page.getByRole('link', { name: 'Open in TS Playground' })).toHaveAttribute(
    'href',
    /#code\//,
  );
});
