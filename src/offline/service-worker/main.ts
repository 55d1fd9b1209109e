/** The service worker. The build puts its manifest in, so each build has a different script. */
import { BUILD_LOCK_PREFIX, type Command, type Manifest } from '../shared/protocol.ts';
import { pathWithin } from './addresses.ts';
import { createResponder } from './respond.ts';
import { FileCache } from './file-cache.ts';

declare const self: ServiceWorkerGlobalScope;
declare const MANIFEST: Manifest;

const root = self.registration.scope;
const cache = new FileCache(root);
const respond = createResponder(cache, MANIFEST);
/**
 * Stops one worker from dropping a file that another's install has just counted on.
 * Workers of earlier releases take this lock too, so its name stays.
 */
const CACHE_LOCK = `dunderland:shelf:${root}`;

async function install(): Promise<void> {
  await cache.record(MANIFEST);
  await cache.fill(MANIFEST);
}

/** The builds that open tabs run. */
async function heldBuilds(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query();
  return held.flatMap(({ name }) =>
    name?.startsWith(BUILD_LOCK_PREFIX) ? name.slice(BUILD_LOCK_PREFIX.length) : [],
  );
}

async function dropUnusedBuilds(): Promise<void> {
  if (self.registration.installing ?? self.registration.waiting) return;
  const held = new Set(await heldBuilds());
  const builds = await cache.builds();
  if (!builds.some(({ build }) => build === MANIFEST.build)) await cache.record(MANIFEST);
  // If the latest is not this one, its install failed, and the next try carries on from there.
  const needed = builds.filter((each) => held.has(each.build) || each === builds.at(-1));
  await cache.dropAllBut([MANIFEST, ...needed]);
}

async function obey(command: Command, reply?: MessagePort): Promise<void> {
  switch (command) {
    case 'build':
      return reply?.postMessage(MANIFEST.build);
    case 'activate':
      return self.skipWaiting();
    case 'tidy':
      await navigator.locks.request(CACHE_LOCK, { ifAvailable: true }, async (lock) => {
        if (lock) await dropUnusedBuilds();
      });
      return cache.fill(MANIFEST);
    default:
      return cache.fill(MANIFEST, command);
  }
}

self.addEventListener('install', (event) =>
  event.waitUntil(navigator.locks.request(CACHE_LOCK, install)),
);

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) =>
  // Whatever could not be fetched is tried again at the next `tidy`.
  event.waitUntil(obey(event.data as Command, event.ports[0]).catch(() => {})),
);

self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  const path = pathWithin(root, url);
  if (path !== undefined && (method === 'GET' || method === 'HEAD')) {
    event.respondWith(respond(event, path));
  }
});
