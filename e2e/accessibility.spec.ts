import { audit, listen, tabTo } from './support/accessibility.ts';
import { expect, test } from './support/workbench.ts';

test.describe.configure({ timeout: 240_000 });

const LESSON = 'lessons/lazy-properties/';
const link = (page, name) => page.getByRole('link', { name });
const editor = (page) => page.getByRole('textbox', { name: /^TypeScript code/ });

const EVERY_OUTPUT = String.raw`const count: number = 'one';
console.log({ nested: { a: 1 }, get b() { return 2; } });
console.log('\x1b[2mdim \x1b[33myellow\x1b[0m \x1b[31;42mon green\x1b[0m \x1b[38;5;250mgrey');
console.debug('debug'); console.warn('warn');
function fail() { throw new Error('thrown'); }
fail();`;

test('user meets no WCAG violation in any state of a lesson', async ({ page, workbench }) => {
  await page.goto(LESSON);
  await workbench.write(EVERY_OUTPUT);
  await page.getByRole('radio').first().check();
  await workbench.button('Hint').click();
  await expect(workbench.problems).toBeVisible({ timeout: 60_000 });
  await workbench.reaches('error');
  await expect(workbench.checks.first()).toHaveAttribute('data-result', 'fail');
  await workbench.button('Expand value').first().click();
  await audit(page, 'prediction, hint, failing checks, type error and every kind of output');

  await workbench.append(' +');
  await expect(workbench.output.locator('[data-dimmed]')).toBeAttached();
  await expect(workbench.entries.last()).toContainText('SyntaxError');
  await workbench.button('Share').click();
  await page.getByRole('radio').last().check();
  await audit(page, 'dimmed output and the share panel');

  await workbench.button('Show solution').click();
  await audit(page, 'solution');
  await workbench.button('Use solution').click();
  await expect(page.getByText('You have completed this lesson.')).toBeVisible();
  await page.getByRole('tab', { name: 'TypeScript' }).press('End');
  await expect(page.getByRole('tabpanel', { name: 'Python' })).toBeVisible();
  await workbench.button('More').click();
  await audit(page, 'passing checks, a notice, Python and the menu');
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Python' }).press('Home');
  await workbench.button('Trace').click();
  const steps = page.getByRole('list', { name: 'Trace steps' }).getByRole('button');
  const spoken = page.getByRole('group', { name: 'Lookups' }).locator('[aria-live]');
  await expect(steps.first()).toBeVisible();
  await workbench.button('Next step').click();
  await expect(spoken).not.toBeEmpty();
  await steps.first().press('Home');
  await steps.first().press('ArrowDown');
  await expect(steps.nth(1)).toBeFocused();
  await expect(spoken).toBeEmpty();
  await audit(page, 'trace');

  await page.emulateMedia({ forcedColors: 'active' });
  const background = (target) => target.evaluate((one) => getComputedStyle(one).backgroundColor);
  expect(await background(steps.nth(1))).not.toBe(await background(steps.first()));
  const tabs = page.getByRole('tab');
  expect(await background(tabs.first())).not.toBe(await background(tabs.last()));
});

test('user meets no WCAG violation on the other pages', async ({ page, workbench }) => {
  await page.goto('play/#code/damaged');
  await expect(page.getByRole('alert')).toBeVisible();
  await workbench.editorReady();
  await audit(page, 'playground with an alert');
  await workbench.button('Contents').click();
  await audit(page, 'contents');
  await page.keyboard.press('Escape');
  await workbench.button('Search').click();
  await page.getByRole('combobox').fill('Proxy');
  await expect(page.getByRole('option').first()).toBeVisible();
  await audit(page, 'search');
  await page.keyboard.press('Escape');
  await expect(workbench.button('Search')).toBeFocused();

  await link(page, 'Dunderland').click();
  await expect(link(page, 'Open the playground')).toBeVisible();
  await workbench.editorReady();
  await audit(page, 'home');
  await workbench.visit('reference/');
  await expect(page.getByRole('table').first()).toBeVisible();
  await audit(page, 'phrasebook');
  await page.goto('embed/#src=console.log(1)');
  await workbench.editorReady();
  await audit(page, 'embed');
  await page.goto('lessons/colour-builder/');
  await expect(page.getByText('Did you mean')).toBeVisible();
  await audit(page, 'not found');
});

test('user can do a lesson by keyboard, hearing each result once', async ({ page, workbench }) => {
  const { keyboard } = page;
  const activate = async (target, key?) => {
    await tabTo(page, target, key);
    await keyboard.press('Enter');
  };
  await page.goto(LESSON);
  await workbench.editorReady();
  const said = await listen(page);
  await activate(link(page, 'Skip to the content'));
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
  await tabTo(page, page.getByRole('radio').first());
  await keyboard.press('Space');
  await expect(page.getByText(/^(Right|Not quite)\.$/).first()).toBeVisible();

  await activate(link(page, 'Skip to the editor'), 'Shift+Tab');
  await expect(editor(page)).toBeFocused();
  await expect(page).toHaveURL(/lazy-properties\/$/);
  await expect(workbench.checks.last()).toHaveAttribute('data-result', /pass|fail/, {
    timeout: 60_000,
  });
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('console.log(123456 + 1)', { delay: 60 });
  await expect.poll(said).toEqual([expect.stringMatching(/^Done\. Printed: 123457\..*passing\.$/)]);
  await keyboard.press('ControlOrMeta+Enter');
  await expect.poll(said).toHaveLength(2);
  await expect(page.locator('#announcer')).toBeEmpty();

  await keyboard.press('Tab');
  await expect(page.getByText('Press Escape, then Tab')).toBeVisible();
  await activate(page.getByRole('button', { name: /passing$/ }));
  await expect(page.getByRole('region', { name: 'Exercise' })).toBeFocused();
  await activate(workbench.button('Hint'));
  await expect(page.getByRole('list', { name: 'Hints' })).toBeVisible();
  await activate(workbench.button('Show solution'));
  await activate(workbench.button('Use solution'));
  await expect(workbench.button('Show solution')).toBeFocused();
  await expect
    .poll(async () => (await said()).at(-1))
    .toMatch(/Lesson completed\. Going further is done\.$/);

  await activate(workbench.button('Share'));
  await activate(workbench.button('Close sharing'));
  await expect(workbench.button('Share')).toBeFocused();
  await activate(workbench.button('Dismiss'));
  await expect(workbench.button('More')).toBeFocused();
  await activate(link(page, /^Next/), 'Shift+Tab');
  await expect(page).toHaveURL(/generated-accessors\/$/);
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();

  // Once round the whole page, through the editor.
  await tabTo(page, page.getByRole('switch', { name: 'Auto-run' }));
  await tabTo(page, link(page, 'Skip to the content'));
});

test('user can reach everything at 200% zoom, with reduced motion', async ({ page, workbench }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(LESSON);
  await expect(page.locator('#announcer')).toBeAttached();
  for (const name of ['Contents', 'Search', 'Hint', 'Show solution'])
    await tabTo(page, workbench.button(name));
  await page.keyboard.press('Enter');
  await tabTo(page, workbench.button('Use solution'));
  await page.keyboard.press('Enter');
  await expect(page.locator(':focus')).toBeVisible();
  await workbench.editorReady();
  for (const name of ['Trace', 'Share', 'Format', 'Reset', 'Stop', 'Run', 'More'])
    await tabTo(page, workbench.button(name));
  await page.keyboard.press('Enter');
  await tabTo(page, workbench.button('Keyboard shortcuts'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(workbench.button('More')).toBeFocused();
  await workbench.button('Run').press('Enter');
  await tabTo(page, workbench.output);
  await workbench.reaches('done');
  await audit(page, 'zoomed');
  await link(page, 'Skip to the editor').press('Enter');
  await expect(editor(page)).toBeFocused();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);

  // A pending check's mark is the one thing that fades.
  const mark = page.locator('.checks li').first();
  const fade = () =>
    mark.evaluate((item) => {
      item.setAttribute('data-result', 'pending');
      return getComputedStyle(item.firstElementChild).transitionDuration;
    });
  expect(await fade()).toBe('0s');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await fade()).not.toBe('0s');
});
