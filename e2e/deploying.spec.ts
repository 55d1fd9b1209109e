import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './support/workbench.ts';
import { dist, plainServer } from './support/plain-server.ts';

const base = '/team/learn-ts/';

test('user can use the site under a sub-path of a plain static host', async ({
  page,
  workbench,
}) => {
  const { url, requested, close } = await plainServer(base);
  const addresses: string[] = [];
  page.context().on('request', (request) => addresses.push(request.url()));
  try {
    await page.goto(url);
    await expect(workbench.output).toContainText('Hello, world!');
    await page.getByRole('link', { name: 'Start the course' }).click();
    await expect(page).toHaveURL(new RegExp(`^${url}lessons/[\\w-]+/$`));

    await workbench.focusEditor();
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox', { name: 'Search' }).fill('__slots__');
    await page.getByRole('option').and(page.locator('[href*=known-attributes-only]')).click();
    const lesson = `${url}lessons/known-attributes-only/`;
    await expect(page).toHaveURL(lesson);
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

    await workbench.write('const answer: number = 6 * 7;\nconsole.log(answer);');
    await expect(workbench.entries).toHaveText(['42']);
    await workbench.button('Share').click();
    const link = await page.getByRole('textbox', { name: 'Share link' }).inputValue();
    expect(link).toContain(`${lesson}#`);

    // A slip in the link's path, to a lesson with no draft: the code can come only from the link.
    const response = await page.goto(link.replace('known-attributes-only', 'colour-builder'));
    expect(response.status()).toBe(404);
    const suggestion = page.getByText('Did you mean').getByRole('link');
    await expect(suggestion).toBeVisible();
    const links = await page.getByRole('link').evaluateAll((all) => all.map((a) => a.href));
    expect(links.filter((href) => !href.startsWith(url))).toEqual([]);
    await suggestion.click();
    await expect(workbench.entries).toHaveText(['42']);

    expect(requested.filter((path) => !path.startsWith(base))).toEqual([]);
    expect(addresses.filter((to) => /^http/.test(to) && !to.startsWith(url))).toEqual([]);
  } finally {
    close();
  }
});

test('user is sent compressed files, whose copies the offline cache does not list', async ({
  request,
}) => {
  const worker = await request.get('sw.js');
  expect(worker.headers()['content-encoding']).toBe('gzip');
  const text = await worker.text();
  expect(text).toBe(await readFile(join(dist, 'sw.js'), 'utf8'));
  expect(text).toContain('"index.html"');
  expect(text).not.toContain('.gz"');
});

test('user sees a different title, description and preview for each page', async ({ page }) => {
  const files = (await readdir(dist, { recursive: true })).filter((f) => f.endsWith('index.html'));
  const sources = await Promise.all(files.map((file) => readFile(join(dist, file), 'utf8')));
  const heads = await page.evaluate(
    (all) =>
      all.map((html) => {
        const { title, head } = new DOMParser().parseFromString(html, 'text/html');
        const tags = [...head.querySelectorAll('meta')];
        const named = tags.map((tag) => [tag.name || tag.getAttribute('property'), tag.content]);
        return { title, ...Object.fromEntries(named) };
      }),
    sources,
  );
  expect(heads.length).toBeGreaterThanOrEqual(36);
  for (const key of ['title', 'description']) {
    const texts = heads.map((head) => head[key]);
    expect(texts.filter((text, index) => !text || texts.indexOf(text) !== index)).toEqual([]);
    expect(heads.map((head) => head[`og:${key}`])).toEqual(texts);
    expect(heads.map((head) => head[`twitter:${key}`])).toEqual(texts);
  }

  const root = process.env.DUNDERLAND_SITE_URL?.replace(/\/*$/, '/') ?? `https://host.test${base}`;
  const images = heads.flatMap((head, index) =>
    ['og:image', 'twitter:image'].map((key) => new URL(head[key], root + files[index]).href),
  );
  expect([...new Set(images)]).toEqual([`${root}preview.png`]);
  const png = await readFile(join(dist, 'preview.png'));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1200, 630]);
});
