import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../src/sandbox/shared/globals.ts';
import { expect, warmTest as test } from './support/workbench.ts';
import { watchedServer } from './support/watched-server.ts';

test('user code cannot reach a server, storage or the page', async ({ page, workbench }) => {
  const server = await watchedServer();
  await workbench.open(`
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
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText(Array(12).fill('refused'));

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

test('user code has exactly the globals that the editor declares', async ({ workbench }) => {
  await workbench.open(`
    const names = [];
    for (let o = globalThis; o !== EventTarget.prototype; o = Object.getPrototypeOf(o))
      names.push(...Object.getOwnPropertyNames(o));
    console.log([...new Set(names)].filter((name) => name !== 'constructor').sort().join(' '));`);
  await workbench.reaches('done');
  const names = (await workbench.entries.textContent()).split(' ');
  // The browser marks these two constants as undeletable.
  const present = names.filter((name) => !['PERSISTENT', 'TEMPORARY'].includes(name));
  expect(present).toEqual([...HOST_GLOBALS, ...LANGUAGE_GLOBALS].sort());
});

test('user gets a fresh world for each run', async ({ workbench }) => {
  await workbench.open('(globalThis as any).left = 1; setInterval(() => console.log("old"), 5);');
  await expect(workbench.entries.first()).toHaveText('old');
  await workbench.write('setTimeout(() => console.log("left" in globalThis), 200);');
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText(['false']);
});

test('user can keep typing while code blocks', async ({ workbench }) => {
  await workbench.open('console.log("looping");\nwhile (true) {}');
  await expect(workbench.entries.first()).toHaveText('looping');
  await workbench.write('console.log("free");');
  await expect(workbench.entries).toHaveText(['free']);
  await workbench.reaches('done');
});

test('user can run timers for longer than the blocking limit, and stop them', async ({
  workbench,
}) => {
  await workbench.open('let n = 0; setInterval(() => console.log("tick", ++n), 1000);');
  await expect(workbench.output).toContainText('tick 6', { timeout: 30_000 });
  await workbench.reaches('running');
  await workbench.button('Stop').click();
  await workbench.reaches('stopped');
  await expect(workbench.entries.first()).toHaveText('tick 1');
  await expect(workbench.entries.last()).toHaveAttribute('data-level', 'system');
});

for (const [kind, code, message, count] of [
  ['many entries', 'for (;;) console.log({ a: 1 });', '10,000 entries', 10_001],
  ['large entries', 'for (;;) console.log("x ".repeat(1e6));', '1,000,000 characters', 20],
  ['a promise that never settles', 'await new Promise(() => {});', 'nothing is left to settle', 1],
]) {
  test(`user is told why a run was stopped: ${kind}`, async ({ workbench }) => {
    await workbench.open(code);
    await workbench.reaches('stopped', 30_000);
    await expect(workbench.entries.last()).toContainText(message);
    await expect(workbench.entries).toHaveCount(count);
  });
}

for (const [fate, end] of [
  ['is removed', (frame) => frame.remove()],
  ['is emptied', (frame) => (frame.srcdoc = '')],
]) {
  test(`user can run again after the frame ${fate}`, async ({ page, workbench }) => {
    await workbench.open(`console.log("alive"); setInterval(() => {}, 100); // ${fate}`);
    await expect(workbench.entries).toHaveText(['alive']);
    await page.locator('iframe').evaluate(end);
    await workbench.reaches('stopped');
    await expect(workbench.output).toContainText('the sandbox died');
    await workbench.button('Run').click();
    await expect(workbench.entries).toHaveText(['alive']);
  });
}
