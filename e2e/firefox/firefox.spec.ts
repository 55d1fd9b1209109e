import { readFileSync } from 'node:fs';
import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../src/sandbox/shared/globals.ts';
import { watchedServer } from '../support/watched-server.ts';
import { expect, firefox, firefoxAdvice, test } from './tab.ts';

const { cases } = JSON.parse(readFileSync(new URL('../snippets.json', import.meta.url), 'utf8'));

test.skip(!firefox, firefoxAdvice);
// In order and in one worker, so that Firefox starts once.
test.describe.configure({ mode: 'default' });

test('Firefox user can edit a lesson, pass its checks and run Python', async ({ tab }) => {
  const results = async () =>
    new Set(
      await tab.page.$$eval('[aria-label=Checks] > li', (all) =>
        all.map((li) => li.dataset.result),
      ),
    );
  await tab.visit('lessons/lazy-properties/');
  await tab.type('console.log(new Proxy({ a: 1 }, { get: () => 2 }), { get b() { throw 1; } });');
  await tab.prints('Proxy({ a: 1 }) { b: [Getter] }');
  await expect.poll(results).toEqual(new Set(['fail']));

  await tab.click('Show solution');
  await tab.click('Use solution');
  await expect.poll(results, { timeout: 30_000 }).toEqual(new Set(['pass']));

  await tab.click('Python', 'tab');
  await tab.type('import sys; print(sys.platform, 6 * 7)');
  await tab.click('Run Python');
  await expect
    .poll(() => tab.texts('[aria-label="Python output"] [data-level]'), { timeout: 45_000 })
    .toEqual(['emscripten 42']);
});

test('Firefox user can type during an endless loop, then share and reopen', async ({ tab }) => {
  await tab.open('console.log("looping");\nwhile (true) {}');
  await tab.prints('looping');
  await tab.type('console.log("free"); for (;;);');
  await expect.poll(tab.output).toMatch(/^free/);
  await tab.reaches('stopped');
  expect(await tab.entries()).toEqual(['free', expect.stringContaining('loop')]);

  await tab.type('console.log("größe", 6 * 7);');
  await tab.prints('größe 42');
  await tab.click('Share');
  const link = await (await tab.find('textbox', 'Share link')).evaluate((box) => box.value);
  // With storage empty, the code can only come from the link.
  await tab.visit('reference/');
  await tab.page.evaluate(() => [localStorage, sessionStorage].forEach((store) => store.clear()));
  await tab.visit(link);
  await tab.prints('größe 42');
});

test('Firefox user sees TypeScript lines in errors, and only their own frames', async ({ tab }) => {
  for (const [code, expected] of [
    [
      'interface A {}\nclass KeyError extends Error {}\nfunction find() {\n  throw new KeyError("k");\n}\nsetTimeout(() => find());',
      /^Uncaught KeyError: k\n {4}at find \(main\.ts:4:\d+\)\n {4}at main\.ts:6:\d+$/,
    ],
    [
      'type T = 1;\nasync function load() { throw new Error("late"); }\nload();',
      /^Uncaught \(in promise\) Error: late\n {4}at load \(main\.ts:2:\d+\)\n {4}at main\.ts:3:1$/,
    ],
    ['type T = 1;\nconsole.log(/(/);', /^Uncaught SyntaxError: .*\n {4}at main\.ts:2:\d+$/],
    [
      'const name = "lodash";\nawait import(name);',
      /^Uncaught .*lodash.*\n {4}at main\.ts:\d:\d+$/,
    ],
    ['function r() { r(); }\nr();', /^Uncaught .*recursion(\n {4}at r \(main\.ts:1:\d+\)){10}$/],
    ['type T = 1;\nconsole.trace("here");', /^Trace: here\n {4}at main\.ts:2:\d+$/],
  ] as const) {
    await tab.open(code);
    await expect.poll(tab.output).toMatch(expected);
  }
});

test('Firefox user can trace a lookup', async ({ tab }) => {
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

test('Firefox user’s code has only the declared globals, inside the same walls', async ({
  tab,
}) => {
  const server = await watchedServer();
  await tab.open(`
    const names = new Set<string>();
    for (let o = globalThis; o !== EventTarget.prototype; o = Object.getPrototypeOf(o))
      for (const name of Object.getOwnPropertyNames(o)) names.add(name);
    names.delete('constructor');
    console.log([...names].sort().join(' '));
    const url = '${server.url}module.js';
    for (const load of [() => import(url), () => (0, eval)('import("' + url + '")')])
      console.log(await load().then(() => 'open', () => 'refused'));`);
  await tab.prints([...HOST_GLOBALS, ...LANGUAGE_GLOBALS].sort().join(' '), 'refused', 'refused');

  // The frame still has every API that the worker had removed, so it tests the walls themselves.
  const frame = await (await tab.page.$('iframe')).contentFrame();
  const results = await frame.evaluate(async (url) => {
    const attempts = [
      () => fetch(url, { mode: 'no-cors' }),
      () => indexedDB.open('x'),
      () => localStorage.length,
      () => parent.document,
    ];
    const settled = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
    return [origin, ...settled.map(({ status }) => status)];
  }, server.url);
  expect(results).toEqual(['null', 'rejected', 'rejected', 'rejected', 'rejected']);

  await tab.page.evaluate(async (url) => void (await fetch(`${url}from-the-page`)), server.url);
  expect(server.requests).toEqual(['/from-the-page']);
  await server.close();
});

for (const { name, code, state, lines, includes = [] } of cases) {
  test(`Firefox user can trust the output: ${name}`, async ({ tab }) => {
    await tab.open(code);
    if (lines) await tab.prints(...lines);
    for (const text of includes) await expect.poll(tab.output).toContain(text);
    await tab.reaches(state);
  });
}
