import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { listLessons, loadLesson } from '../src/lessons/node/build/course.ts';
import { expect, test as coldTest, warmTest as test } from './support/workbench.ts';
import { watchedServer } from './support/watched-server.ts';

const LESSONS = listLessons(fileURLToPath(new URL('../lessons', import.meta.url)));
const LESSON = 'lessons/attribute-by-name/';
const PYODIDE = /\/pyodide[^/]*$/;

// In order and in one tab, so that Pyodide starts once.
test.describe.configure({ mode: 'default' });

async function openPython(page, workbench) {
  if (!page.url().endsWith(LESSON)) await page.goto(LESSON);
  await workbench.editorReady();
  await page.getByRole('tab', { name: 'Python' }).click();
  const output = page.getByRole('log', { name: 'Python output' });
  const status = page.getByRole('status', { name: 'Python status' });
  const python = {
    output,
    entries: output.locator('[data-level]'),
    reaches: (state) => expect(status).toHaveAttribute('data-state', state, { timeout: 45_000 }),
    async run(text, state = 'done') {
      await workbench.write(text);
      await workbench.button('Run Python').click();
      await python.reaches(state);
    },
  };
  return python;
}

coldTest('Python loads on request, and can be stopped and retried', async ({ page, workbench }) => {
  const requested = [];
  page.on('request', (request) => PYODIDE.test(request.url()) && requested.push(request.url()));
  const held = [];
  await page.route(/pyodide[^/]*\.wasm$/, (route) => void held.push(route));
  const python = await openPython(page, workbench);
  await workbench.write('print("here")');
  expect(requested).toEqual([]);

  await workbench.button('Run Python').click();
  await python.reaches('loading');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await workbench.button('Stop').click();
  await python.reaches('stopped');
  await expect(page.getByRole('progressbar')).toBeHidden();

  await workbench.button('Run Python').click();
  await expect.poll(() => held.length).toBe(1);
  await held[0].fulfill({ status: 503 });
  const alert = page.getByRole('alert').filter({ hasText: 'Python did not load' });
  await expect(alert).toContainText('answered 503');

  await page.unrouteAll();
  await alert.getByRole('button', { name: 'Retry' }).click();
  await python.reaches('done');
  await expect(python.entries).toHaveText(['here']);
  await expect(alert).toBeHidden();
});

test('user sees one entry a line, with colours that carry on', async ({ page, workbench }) => {
  const python = await openPython(page, workbench);
  await python.run(String.raw`import sys
print("\033[1mone\ntwo\033[0m\n")
print("é", 2, file=sys.stderr)
print("no", "end", end="")
sys.exit(0)`);
  await expect(python.entries).toHaveText(['one', 'two', '', 'é 2', 'no end']);
  await expect(python.output.locator('[data-level=error]')).toHaveText(['é 2']);
  await expect(python.output.getByText('two')).toHaveCSS('font-weight', '700');
  await expect(python.output.getByText('no end')).toHaveCSS('font-weight', '400');
});

test('user gets a fresh interpreter for each run', async ({ page, workbench }) => {
  const python = await openPython(page, workbench);
  const program = `import builtins, js, json, os, random, time
print(random.random())
print(time.time())
print(hasattr(json, "x"), hasattr(js, "x"), os.listdir(), len("ab"))
open("note", "w").close()
json.x = js.x = builtins.len = 1`;
  await python.run(program);
  const first = await python.entries.allTextContents();
  await python.run(`${program} # again`);
  const second = await python.entries.allTextContents();
  expect(second[0]).not.toBe(first[0]);
  expect(Number(second[1])).toBeGreaterThan(Number(first[1]));
  expect([first[2], second[2]]).toEqual(['False False [] 2', 'False False [] 2']);
});

const recursing = (method) => `class A:\n  def ${method}(self, name): return self.x\nA().y`;

for (const [what, program, ending] of [
  ['an error in a library', 'import json\njson.loads("")', /line 2, in <module>.*JSONDecodeError/s],
  ['a syntax error', 'x = 1\ndef f(:', /line 2.*SyntaxError/s],
  ['patched built-ins', 'import builtins\nbuiltins.len = None\n1 / 0', /line 3.*ZeroDivision/s],
  ['input()', 'input()', /EOFError: input\(\) has no keyboard/],
  ['a missing package', 'import numpy', /'numpy'\nOnly Python's standard library is here.*\.$/],
  ['__getattr__ recursion', recursing('__getattr__'), /RecursionError: maximum/],
  ['__getattribute__ recursion', recursing('__getattribute__'), /RecursionError: maximum/],
  [
    "recursion past the browser's stack",
    `import sys; sys.setrecursionlimit(10**6)\n${recursing('__getattr__')}`,
    /line 3.*RecursionError: the browser's stack ran out/s,
  ],
]) {
  test(`user gets one traceback of their own lines for ${what}`, async ({ page, workbench }) => {
    const python = await openPython(page, workbench);
    await python.run(program, 'error');
    await expect(python.entries).toHaveText([ending]);
    const files = (await python.entries.textContent()).match(/File "[^"]*"/g);
    expect(new Set(files)).toEqual(new Set(['File "main.py"']));
  });
}

test('user keeps an unfinished line when a loop is stopped', async ({ page, workbench }) => {
  const python = await openPython(page, workbench);
  await python.run('print("a", "b", end="")\nwhile True: pass', 'running');
  await expect(python.entries).toHaveText(['a b']);
  await workbench.button('Stop').click();
  await expect(python.entries).toHaveText(['a b', 'Stopped.']);

  await workbench.button('Run Python').click();
  await expect(python.entries).toHaveText(['a b', /ran for 5 seconds/]);
  await python.reaches('stopped');
});

test('user is saved from a flood, with or without newlines', async ({ page, workbench }) => {
  const python = await openPython(page, workbench);
  for (const end of ['""', String.raw`"\n"`]) {
    await python.run(`while True: print("x" * 999, end=${end})`, 'stopped');
    await expect(python.entries.last()).toContainText('the output reached its limit');
  }
});

test('Python reaches no network or storage, even through JavaScript', async ({
  page,
  workbench,
}) => {
  const python = await openPython(page, workbench);
  const server = await watchedServer();
  try {
    await python.run(`import js, pyodide_js, urllib.request
from pyodide.code import run_js
from pyodide.ffi import run_sync
from pyodide.http import open_url, pyfetch
url = "${server.url}"
connect = run_js("""(url) => new Promise((onopen, reject) => {
  const socket = Object.assign(new WebSocket(url), { onopen });
  setInterval(() => socket.readyState === WebSocket.CLOSED && reject(new Error()), 10);
})""")
print(js.origin)
for attempt in [
  lambda: run_sync(js.fetch(url)),
  lambda: run_sync(pyfetch(url)),
  lambda: open_url(url),
  lambda: run_sync(run_js(f"import('{url}')")),
  lambda: run_sync(connect(url.replace("http", "ws"))),
  lambda: urllib.request.urlopen(url, timeout=1),
  lambda: js.indexedDB.open("x"),
  lambda: run_sync(js.caches.open("x")),
  lambda: run_sync(js.navigator.storage.getDirectory()),
]:
  try:
    attempt()
    print("reached")
  except Exception:
    print("denied")
print(len(run_sync(pyodide_js.loadPackage(url + "x-1-py3-none-any.whl", messageCallback=id, errorCallback=id))))`);
    await expect(python.entries).toHaveText(['null', ...Array(9).fill('denied'), '0']);
    expect(server.requests).toEqual([]);
  } finally {
    await server.close();
  }
});

test("every lesson's Python prints what the lesson shows", async ({ page, workbench }) => {
  test.setTimeout(180_000);
  const python = await openPython(page, workbench);
  for (const folder of LESSONS) {
    const { text, output } = (await loadLesson(folder)).python;
    await workbench.write(text);
    await workbench.button('Run Python').click();
    await python.reaches(/done|error/);
    const printed = (await python.entries.allTextContents()).join('\n');
    expect.soft(printed.trimEnd(), folder.id).toBe(stripVTControlCharacters(output).trimEnd());
  }
});
