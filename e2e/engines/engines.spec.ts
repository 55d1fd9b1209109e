import { readFileSync } from 'node:fs';
import { readNotes } from '../support/inline-notes.ts';
import { plainServer } from '../support/plain-server.ts';
import { expectDeclaredGlobals, expectWalls } from '../support/walls.ts';
import { ERROR_CASES } from './error-cases.ts';
import { engines, expect, test } from './tab.ts';

const { cases } = JSON.parse(readFileSync(new URL('../snippets.json', import.meta.url), 'utf8'));

for (const [name, { find, advice }] of Object.entries(engines)) {
  test.skip(({ browserName }) => browserName === name && !find(), advice);
}
// In order and in one worker, so that the browser starts once.
test.describe.configure({ mode: 'default' });

test('user can edit a lesson, pass its checks and run Python', async ({ tab }) => {
  // Python's start is not timed, and on a busy machine WebKit's is long.
  test.slow();
  const results = async () => new Set(await tab.texts('[aria-label=Checks] > li', 'data-result'));
  await tab.visit('lessons/lazy-properties/');
  await tab.write('console.log(new Proxy({ a: 1 }, { get: () => 2 }), { get b() { throw 1; } });');
  await tab.prints('Proxy({ a: 1 }) { b: [Getter] }');
  await expect.poll(results).toEqual(new Set(['fail']));

  await tab.click('Show solution');
  await tab.click('Use solution');
  await expect.poll(results, { timeout: 30_000 }).toEqual(new Set(['pass']));

  await tab.click('Python', '[role=tab]');
  await tab.write('import sys; print(sys.platform, 6 * 7)');
  await tab.click('Run Python');
  await expect
    .poll(() => tab.texts('[aria-label="Python output"] [data-level]'), { timeout: 120_000 })
    .toEqual(['emscripten 42']);
});

test('user can type during an endless loop, then share and reopen', async ({ tab }) => {
  await tab.open('console.log("looping");\nwhile (true) {}');
  await tab.prints('looping');
  await tab.write('console.log("free"); for (;;);');
  await expect.poll(tab.output).toMatch(/^free/);
  await tab.reaches('stopped');
  expect(await tab.entries()).toEqual(['free', expect.stringContaining('loop')]);

  await tab.write('console.log("größe", 6 * 7);');
  await tab.prints('größe 42');
  await tab.click('Share');
  const box = 'input[aria-label="Share link"]';
  await tab.shows(box);
  const link = await tab.evaluate((selector) => document.querySelector(selector).value, box);
  // With storage empty, the code can only come from the link.
  await tab.visit('reference/');
  await tab.evaluate(() => [localStorage, sessionStorage].forEach((store) => store.clear()));
  await tab.visit(link);
  await tab.prints('größe 42');
});

for (const { name, code, printed, traceable = true } of ERROR_CASES) {
  test(`user can read an error, with their own frames and lines: ${name}`, async ({ tab }) => {
    await tab.open(code);
    await expect.poll(tab.output).toMatch(printed);
    if (!traceable) return;
    await tab.click('Trace');
    await tab.shows('[aria-label="Trace steps"]');
    await expect.poll(tab.output).toMatch(printed);
    await tab.click('Trace');
  });
}

test('user can see each value beside the line that printed it', async ({ tab }) => {
  await tab.open(
    'interface A {}\nconsole.log(1);\nError.stackTraceLimit = 0;\n[2].forEach((n) => { console.log(n); });',
  );
  await tab.prints('1', '2');
  await expect.poll(() => tab.evaluate(readNotes)).toEqual(['2: 1', '4: 2']);
});

test('user can trace a lookup', async ({ tab }) => {
  await tab.open(`class Base { get area() { return 9; } }
const shape = new Proxy(new Base(), { get: (...args) => Reflect.get(...args) });
console.log(shape.area);`);
  await tab.prints('9');
  await tab.click('Trace');
  await expect
    .poll(async () => (await tab.texts('[aria-label="Trace steps"] li')).join('\n'))
    .toMatch(/shape\.area.*trap[^]*getter/);
  await tab.prints('9');
  await tab.click('Trace');
});

test('user code cannot reach a server, storage or the page', ({ tab }) => expectWalls(tab));

test('user code has exactly the globals that the editor declares', ({ tab }) =>
  expectDeclaredGlobals(tab));

for (const { name, code, state, lines, includes = [] } of cases) {
  test(`user can trust the output: ${name}`, async ({ tab }) => {
    await tab.open(code);
    if (lines) await tab.prints(...lines);
    for (const text of includes) await expect.poll(tab.output).toContain(text);
    await tab.reaches(state);
  });
}

const EDITOR = '.editor[data-engine=ready]';
const STEPS = '[aria-label="Trace steps"] li';

for (const [what, file, wanted, mend] of [
  ['the editor', /monaco-engine.*\.js/, EDITOR, 'Retry'],
  ['the editor', /monaco-engine.*\.js/, EDITOR, 'reload'],
  ['a chunk that the editor imports', /anchors-/, EDITOR, 'Retry'],
  ['the editor’s styles', /monaco-engine.*\.css/, EDITOR, 'Retry'],
  ['the tracer', /trace-run/, STEPS, 'Retry'],
  ['the stripper', /strip-/, '[data-level=log]', 'Retry'],
  ['esbuild', /esbuild\.worker/, '[data-level=log]', 'Retry'],
] as const) {
  test(`user can ${mend} after the download of ${what} is dropped`, async ({ tab }) => {
    // A new server is a new origin, of which the browser remembers nothing.
    const server = await plainServer('/');
    try {
      server.drop(file);
      const text = `${what === 'esbuild' ? 'enum E {} ' : ''}console.log({ a: 1 }.a)`;
      await tab.visit(`${server.url}play/#src=${encodeURIComponent(text)}`);
      if (wanted === STEPS) {
        await tab.shows(EDITOR);
        await tab.prints('1');
        await tab.click('Trace');
      }
      await expect.poll(() => tab.texts('button')).toContain('Retry');
      server.drop();
      await (mend === 'reload' ? tab.reload() : tab.click('Retry'));
      await tab.shows(wanted);
      await tab.visit('reference/');
    } finally {
      server.close();
    }
  });
}
