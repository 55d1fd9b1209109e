import { readFile } from 'node:fs/promises';
import lz from 'lz-string';
import { DEFAULT_OPTIONS } from '../src/snippet/snippet.ts';
import { encodeFragment } from '../src/share/link.ts';
import { expect, findWorkbench, test, warmTest } from './support/workbench.ts';
import { watchedServer } from './support/watched-server.ts';

const linkBox = (page) => page.getByRole('textbox', { name: 'Share link' });

async function share(page, workbench) {
  await workbench.button('Share').click();
  return linkBox(page).inputValue();
}

test('user can share from a lesson, and a link never touches the draft', async ({
  page,
  context,
  workbench,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('lessons/lazy-properties/');
  await workbench.write('console.log("shared 🙂")');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Link copied.')).toBeVisible();
  const link = await linkBox(page).inputValue();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect(link).toContain('/lessons/lazy-properties/#');

  await workbench.write('console.log("my draft")');
  await expect(linkBox(page)).toHaveCount(0);
  await page.goto(`${link}).`);
  await expect(workbench.entries).toHaveText(['shared 🙂']);
  await page.getByRole('link', { name: 'Skip to the task' }).click();
  await expect(page.getByRole('heading', { name: 'Your task' })).toBeInViewport();
  await workbench.write('console.log("edited link")');
  await page.reload();
  await expect(workbench.entries).toHaveText(['edited link']);
  await workbench.button('Back to my draft').click();
  await expect(workbench.entries).toHaveText(['my draft']);
  await page.goBack();
  await expect(workbench.entries).toHaveText(['edited link']);
  await page.goForward();
  await expect(workbench.entries).toHaveText(['my draft']);
});

test('user gets the link to copy by hand where the clipboard is refused', async ({
  page,
  workbench,
}) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.clipboard;
    document.execCommand = () => false;
  });
  await page.goto('play/');
  await workbench.reaches('done');
  expect(await share(page, workbench)).toMatch(/\/play\/#./);
  await expect(page.getByText('The browser refused to copy')).toBeVisible();
  await expect(linkBox(page)).toBeFocused();
});

test('user can embed a snippet in another site', async ({ page, workbench }) => {
  await workbench.open('console.log("embedded")');
  await workbench.reaches('done');
  await share(page, workbench);
  await workbench.button('Copy as Markdown').click();
  await expect(page.getByRole('textbox', { name: 'Markdown' })).toHaveValue(
    /^```ts\nconsole\.log\("embedded"\)\n```/,
  );
  await workbench.button('Copy embed code').click();
  const host = await watchedServer(
    await page.getByRole('textbox', { name: 'Embed code' }).inputValue(),
    'text/html',
  );
  await page.goto(host.url.replace('127.0.0.1', 'localhost'));
  const frame = page.frameLocator('iframe');
  const guest = findWorkbench(page, frame);
  await expect(guest.entries).toHaveText(['embedded']);
  await guest.write('console.log("changed")');
  await expect(guest.entries).toHaveText(['changed']);
  await expect(frame.getByRole('link', { name: 'Open in Dunderland' })).toHaveAttribute(
    'href',
    /\/play\/#./,
  );
  await host.close();
});

warmTest('user is told that a cut link is damaged', async ({ page, workbench }) => {
  await workbench.open('console.log("whole")');
  await expect(workbench.entries).toHaveText(['whole']);
  await page.goto((await share(page, workbench)).slice(0, -12));
  await expect(page.getByRole('alert').filter({ hasText: 'damaged' })).toBeVisible();
  await expect(workbench.output).not.toContainText('whole');
});

warmTest(
  'user is warned of a long link, and can download exactly the text',
  async ({ page, workbench }) => {
    const text = `// ${Array.from({ length: 900 }, (_, n) => (n ** 5).toString(36)).join(' ')}\r\n1;`;
    await workbench.open(text);
    await workbench.reaches('done');
    await share(page, workbench);
    await expect(page.getByText('some chats cut off')).toBeVisible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      workbench.button('Download').click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toBe(text);
  },
);

test('user can bring a TypeScript Playground link, options included, and take it back', async ({
  page,
  workbench,
}) => {
  const code = 'function d(...all: any[]) { console.log(all[1]); }\nclass A { @d m() {} }';
  const packed = lz.compressToEncodedURIComponent(code);
  await page.goto(`play/?experimentalDecorators=true&emitDecoratorMetadata=true#code/${packed}`);
  await expect(workbench.entries).toHaveText(['m']);
  await expect(page.getByRole('alert').filter({ hasText: 'emitDecoratorMetadata' })).toBeVisible();
  await page.goto(await share(page, workbench));
  await expect(workbench.entries).toHaveText(['m']);
  await workbench.button('More').click();
  const back = page.getByRole('link', { name: 'Open in TS Playground' });
  await expect(back).toHaveAttribute('href', /experimentalDecorators=true/);
  expect(await back.getAttribute('href')).toContain(`#code/${packed}`);
});

warmTest(
  'user can open or drop a file, and a binary one changes nothing',
  async ({ page, workbench }) => {
    await workbench.open('console.log("before the file")');
    await workbench.reaches('done');
    await workbench.choose('Open a file', {
      name: 'old.js',
      buffer: Buffer.from('console.log("caf\xe9 \x80")\r\n', 'latin1'),
    });
    await expect(workbench.entries).toHaveText(['café €']);

    const drop = async (name, bytes) => {
      const dataTransfer = await page.evaluateHandle(
        ([fileName, content]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(content)], fileName));
          return transfer;
        },
        [name, [...bytes]],
      );
      await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
    };
    await drop('wide.ts', Buffer.from('\uFEFFconsole.log("日本語")', 'utf16le'));
    await expect(workbench.entries).toHaveText(['日本語']);
    await drop('video.ts', [0x47, 0, 1, 2, 0, 0, 0xff, 3, 4]);
    await expect(page.getByRole('alert').filter({ hasText: 'video.ts' })).toContainText('binary');
    await expect(workbench.entries).toHaveText(['日本語']);
  },
);

warmTest('user can open and run a link of nearly 1 MB', async ({ page, workbench }) => {
  const text = `const text = \`${`${'é%#'.repeat(20)}\n`.repeat(12_000)}\`;\nconsole.log(text.length);`;
  await page.goto(`play/#${encodeFragment({ text, options: DEFAULT_OPTIONS })}`);
  await expect(workbench.entries).toHaveText(['732000']);
  await workbench.open('');
});

const playgroundLink = (text) =>
  `https://www.typescriptlang.org/play/#code/${lz.compressToEncodedURIComponent(text)}`;
const TILE =
  'class Tile { area = this.side ** 2; constructor(private side: number) {} }\nconsole.log(new Tile(3).area);';

test('user can open a Playground link with its defaults, and is told of one with no code', async ({
  page,
  workbench,
}) => {
  await workbench.open(TILE);
  await expect(workbench.entries).toHaveText(['NaN']);
  await page.goto(`play/${new URL(playgroundLink(TILE)).hash}`);
  await expect(workbench.entries).toHaveText(['9']);
  await expect(workbench.button('Show the starter')).toBeVisible();
  await expect(page.getByText(/(my|own) draft/)).toHaveCount(0);

  await workbench.write('export const a = await 1;');
  await workbench.button('More').click();
  const there = page.getByRole('link', { name: 'Open in TS Playground' });
  await expect(there).toHaveAttribute('href', /#code\//);
  const [, packed] = (await there.getAttribute('href')).split('#code/');
  expect(lz.decompressFromEncodedURIComponent(packed)).toContain('(async () => {');

  await page.goto('play/#example/hello-world');
  await expect(page.getByRole('alert').filter({ hasText: 'holds no code' })).toBeVisible();
});

for (const editor of ['Monaco', 'CodeMirror', 'the plain editor']) {
  test(`user can paste a link over a draft in ${editor}, open it and go back`, async ({
    page,
    context,
    workbench,
  }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    if (editor === 'CodeMirror') await page.setViewportSize({ width: 400, height: 800 });
    if (editor === 'the plain editor') await page.route(/monaco-engine/, (route) => route.abort());
    await page.goto('play/');
    if (editor === 'the plain editor')
      await expect(page.getByText('could not be loaded')).toBeVisible();
    else await workbench.editorReady();
    // On a phone the output is in a hidden pane.
    const entries = page.locator('[role=log] [data-level]');
    const pasteOverAll = async (text) => {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.getByRole('textbox', { name: /^TypeScript code/ }).focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.press('ControlOrMeta+v');
    };
    await pasteOverAll('console.log("mine")');
    await expect(entries).toHaveText(['mine']);
    await pasteOverAll(playgroundLink(TILE));
    await workbench.button('Open the link').click();
    await expect(entries).toHaveText(['9']);
    await workbench.button('Back to my draft').click();
    await expect(entries).toHaveText(['mine']);
  });
}
