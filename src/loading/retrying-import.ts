import { staticImports } from './static-imports.ts';

/** For each chunk that failed and was then fetched again, the address that worked. */
const recovered = new Map<string, string>();
let attempts = 0;
let recovering: Promise<unknown> = Promise.resolve();

/**
 * A dynamic import that can succeed after it has failed: call it again to retry.
 *
 * Older Chromium remembers a failed module for the life of the page, so the chunk, and each chunk
 * it needs that also failed, is fetched under a new address. Vite retries stylesheets itself.
 * `load` must be a bare `() => import('./x.ts')`, of a module that nothing imports statically.
 */
export async function retryingImport<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const url = /dynamically imported module: (\S+)/.exec(String(error))?.[1];
    if (!url) throw error;
    // One at a time, so that two imports cannot each make their own copy of a shared chunk.
    const recovery = recovering.then(() => importAfresh(url));
    recovering = recovery.catch(() => undefined);
    return (await recovery) as Module;
  }
}

async function importAfresh(url: string): Promise<unknown> {
  const known = recovered.get(url);
  if (known) return importUrl(known);

  attempts += 1;
  const fresh = new Map<string, string>();
  const entry = await renameFailed(url, fresh);
  redirectImports([...fresh.values()], new Map([...recovered, ...fresh]));
  const module = await importUrl(entry);
  for (const [failed, working] of fresh) recovered.set(failed, working);
  return module;
}

/** Gives `url`, and the failed chunks beneath it, new addresses in `fresh`. */
async function renameFailed(url: string, fresh: Map<string, string>): Promise<string> {
  const renamed = new URL(url);
  renamed.searchParams.set('retry', String(attempts));
  fresh.set(url, renamed.href);
  const response = await fetch(renamed);
  if (!response.ok) throw new Error(`Could not load ${url}: status ${response.status}.`);
  for (const needed of staticImports(await response.text(), url)) {
    if (fresh.has(needed) || recovered.has(needed)) continue;
    await importUrl(needed).catch(() => renameFailed(needed, fresh));
  }
  return renamed.href;
}

/** An import map may not change what has been resolved, so this one covers only new importers. */
function redirectImports(importers: string[], redirects: Map<string, string>): void {
  const imports = Object.fromEntries(redirects);
  const script = document.createElement('script');
  script.type = 'importmap';
  script.textContent = JSON.stringify({
    scopes: Object.fromEntries(importers.map((importer) => [importer, imports])),
  });
  document.head.append(script);
}

function importUrl(url: string): Promise<unknown> {
  return import(/* @vite-ignore */ url);
}
