import { firstDynamicImport, relink, staticImports } from './chunk-imports.ts';

/** For each chunk that failed and was then fetched again, the address that worked. */
const recovered = new Map<string, string>();
let attempts = 0;
let recovering: Promise<unknown> = Promise.resolve();

/**
 * A dynamic import that can succeed after it has failed: call it again to retry.
 *
 * Firefox and older Chromium remember a failed module for the life of the page, so the chunk, and
 * each chunk it needs that also failed, is loaded under a new address. WebKit words its error
 * otherwise, and asks again by itself. Vite retries stylesheets.
 * `load` must be a bare `() => import('./x.ts')`, of a module that nothing imports statically.
 */
export async function retryingImport<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    // Firefox's error names whichever chunk failed, which may not be the one that was asked for.
    const path = firstDynamicImport(String(load));
    if (!path || !String(error).includes('dynamically imported module')) throw error;
    // All chunks share a folder.
    const here = import.meta.url;
    // One at a time, so that two imports cannot each make their own copy of a shared chunk.
    const recovery = recovering.then(() => importAfresh(new URL(path, here).href));
    recovering = recovery.catch(() => undefined);
    return (await recovery) as Module;
  }
}

async function importAfresh(url: string, importers: string[] = []): Promise<unknown> {
  const known = recovered.get(url);
  if (known) return importUrl(known);

  const renamed = new URL(url);
  renamed.searchParams.set('retry', String(++attempts));
  const response = await fetch(renamed);
  if (!response.ok) throw new Error(`Could not load ${url}: status ${response.status}.`);
  const code = await response.text();
  const needed = staticImports(code, url);
  for (const chunk of needed) {
    if (recovered.has(chunk) || importers.includes(chunk)) continue;
    await importUrl(chunk).catch(() => importAfresh(chunk, [...importers, url]));
  }
  // An import map could redirect its imports, but Firefox ignores one that comes this late.
  const address = needed.some((chunk) => recovered.has(chunk))
    ? URL.createObjectURL(new Blob([relink(code, url, recovered)], { type: 'text/javascript' }))
    : renamed.href;
  const module = await importUrl(address);
  recovered.set(url, address);
  return module;
}

function importUrl(url: string): Promise<unknown> {
  return import(/* @vite-ignore */ url);
}
