import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../src/sandbox/globals.ts';
import { expect, warmTest as test } from './support/bench.ts';
import { watchedServer } from './support/watched-server.ts';

test('user code cannot reach a server, storage or the page', async ({ page, bench }) => {
  const server = await watchedServer();
  await bench.open(`
    const url = '${server.url}';
    const scope = globalThis as any;
    const attempts = {
      fetch: () => scope.fetch(url),
      import: () => import(url + 'module.js'),
      evalImport: () => (0, eval)('import("' + url + 'eval.js")'),
      importScripts: () => scope.importScripts(url),
      xhr: () => new scope.XMLHttpRequest(),
      socket: () => new scope.WebSocket(url.replace('http', 'ws')),
      worker: () => new scope.Worker(url),
      indexedDB: () => scope.indexedDB.open('x'),
      caches: () => scope.caches.open('x'),
      localStorage: () => scope.localStorage.length,
      page: () => scope.parent.document,
      postMessage: () => scope.postMessage({ type: 'idle' }),
    };
    for (const [name, attempt] of Object.entries(attempts)) {
      try { await attempt(); console.log('open', name); } catch { console.log('refused'); }
    }`);
  await bench.reaches('done');
  await expect(bench.entries).toHaveText(Array(12).fill('refused'));

  // The frame still has every API that the worker had removed, so it tests the walls themselves.
  const [, frame] = page.frames();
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

  await page.evaluate((url) => fetch(`${url}from-the-page`), server.url);
  expect(server.requests).toEqual(['/from-the-page']);
  await server.close();
});

test('user code has exactly the globals that the editor declares', async ({ bench }) => {
  await bench.open(`
    const names = [];
    for (let o = globalThis; o !== EventTarget.prototype; o = Object.getPrototypeOf(o))
      names.push(...Object.getOwnPropertyNames(o));
    console.log([...new Set(names)].filter((name) => name !== 'constructor').sort().join(' '));`);
  await bench.reaches('done');
  const names = (await bench.entries.textContent()).split(' ');
  // The browser marks these two constants as undeletable.
  const present = names.filter((name) => !['PERSISTENT', 'TEMPORARY'].includes(name));
  expect(present).toEqual([...HOST_GLOBALS, ...LANGUAGE_GLOBALS].sort());
});

test('user gets a fresh world for each run', async ({ bench }) => {
  await bench.open('(globalThis as any).left = 1; setInterval(() => console.log("old"), 5);');
  await expect(bench.entries.first()).toHaveText('old');
  await bench.write('setTimeout(() => console.log("left" in globalThis), 200);');
  await bench.reaches('done');
  await expect(bench.entries).toHaveText(['false']);
});

test('user can keep typing while code blocks', async ({ bench }) => {
  await bench.open('console.log("looping");\nwhile (true) {}');
  await expect(bench.entries.first()).toHaveText('looping');
  await bench.write('console.log("free");');
  await expect(bench.entries).toHaveText(['free']);
  await bench.reaches('done');
});

test('user can run timers for longer than the blocking limit, and stop them', async ({ bench }) => {
  await bench.open('let n = 0; setInterval(() => console.log("tick", ++n), 1000);');
  await expect(bench.output).toContainText('tick 6', { timeout: 30_000 });
  await bench.reaches('running');
  await bench.button('Stop').click();
  await bench.reaches('stopped');
  await expect(bench.entries.first()).toHaveText('tick 1');
  await expect(bench.entries.last()).toHaveAttribute('data-level', 'system');
});

for (const [kind, code, message, count] of [
  ['many entries', 'for (;;) console.log({ a: 1 });', '10,000 entries', 10_001],
  ['large entries', 'for (;;) console.log("x ".repeat(1e6));', '1,000,000 characters', 20],
  ['a promise that never settles', 'await new Promise(() => {});', 'nothing is left to settle', 1],
]) {
  test(`user is told why a run was stopped: ${kind}`, async ({ bench }) => {
    await bench.open(code);
    await bench.reaches('stopped', 30_000);
    await expect(bench.entries.last()).toContainText(message);
    await expect(bench.entries).toHaveCount(count);
  });
}

for (const [fate, end] of [
  ['is removed', (frame) => frame.remove()],
  ['is emptied', (frame) => (frame.srcdoc = '')],
]) {
  test(`user can run again after the frame ${fate}`, async ({ page, bench }) => {
    await bench.open(`console.log("alive"); setInterval(() => {}, 100); // ${fate}`);
    await expect(bench.entries).toHaveText(['alive']);
    await page.locator('iframe').evaluate(end);
    await bench.reaches('stopped');
    await expect(bench.output).toContainText('the sandbox died');
    await bench.button('Run').click();
    await expect(bench.entries).toHaveText(['alive']);
  });
}
