import { expect } from '@playwright/test';
import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../src/sandbox/shared/globals.ts';
import type { Driver } from '../engines/driver.ts';
import { watchedServer } from './watched-server.ts';

/** The playground, in any browser. */
export interface Probed extends Pick<Driver, 'evaluate' | 'evaluateInFrame'> {
  /** Runs code to its end, and gives the entries that it printed. */
  run(code: string): Promise<string[]>;
}

/** Neither a snippet nor its frame reaches a server, storage or the page. */
export async function expectWalls({ run, evaluate, evaluateInFrame }: Probed) {
  const server = await watchedServer();
  const printed = await run(`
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
  expect(printed).toEqual(Array(12).fill('refused'));

  // The frame still has every API that the worker had removed, so it tests the walls themselves.
  const results = await evaluateInFrame(async (url) => {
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

  await evaluate(async (url) => void (await fetch(`${url}from-the-page`)), server.url);
  expect(server.requests).toEqual(['/from-the-page']);
  await server.close();
}

export async function expectDeclaredGlobals({ run, evaluate }: Probed) {
  const printed = await run(`
    const names = [];
    for (let o = globalThis; o !== EventTarget.prototype; o = Object.getPrototypeOf(o))
      names.push(...Object.getOwnPropertyNames(o));
    console.log([...new Set(names)].filter((name) => name !== 'constructor').sort().join(' '));`);
  const names = printed.join(' ').split(' ');
  // Chromium marks these two constants as undeletable.
  const present = names.filter((name) => !['PERSISTENT', 'TEMPORARY'].includes(name));
  // WebKit has yet to add these to the language.
  const lacking = await evaluate(
    (newest) => newest.filter((name) => !(name in globalThis)),
    ['AsyncDisposableStack', 'DisposableStack', 'SuppressedError'],
  );
  expect([...present, ...lacking].sort()).toEqual([...HOST_GLOBALS, ...LANGUAGE_GLOBALS].sort());
}
