import { BUILD_HEADER, NOT_FOUND_FILE, type Manifest } from '../shared/protocol.ts';
import { fileAt, withSlash, type SiteFile } from './addresses.ts';
import type { FileCache } from './file-cache.ts';

/** Returns what answers a request for `path`. A new page is always of the `current` build. */
export function createResponder(
  cache: FileCache,
  current: Manifest,
): (event: FetchEvent, path: string) => Promise<Response> {
  // Storage that fails must not take down a site that the network can still serve.
  const find = async (file?: SiteFile): Promise<Response | undefined> =>
    file && cache.find(file).catch(() => undefined);

  async function serve(event: FetchEvent, file: SiteFile): Promise<Response> {
    const kept = await find(file);
    if (event.request.method === 'HEAD')
      return kept ? new Response(null, kept) : fetch(event.request);
    if (kept) return kept;
    const download = fetch(event.request);
    const copy = download.then((response) => response.clone());
    event.waitUntil(cache.keep(file, copy).catch(() => {}));
    return download;
  }

  async function navigate(event: FetchEvent, path: string): Promise<Response> {
    const file = fileAt(current, path);
    if (file) return serve(event, file);
    if (fileAt(current, `${path}/`)) return Response.redirect(withSlash(event.request.url));
    // The address may be a newer build's, or another site's on the same host.
    return fetch(event.request).catch(async () => {
      const page = await find(fileAt(current, NOT_FOUND_FILE));
      return page
        ? new Response(page.body, { status: 404, headers: page.headers })
        : Response.error();
    });
  }

  async function fileFor(request: Request, path: string): Promise<SiteFile | undefined> {
    if (path.startsWith('assets/')) {
      // The name holds a hash, so whichever build has it has the right one.
      const file = fileAt(current, path);
      return file ?? (await cache.builds()).map((build) => fileAt(build, path)).find(Boolean);
    }
    const wanted = request.headers.get(BUILD_HEADER) ?? current.build;
    if (wanted === current.build) return fileAt(current, path);
    const manifest = (await cache.builds()).find(({ build }) => build === wanted);
    return manifest && fileAt(manifest, path);
  }

  return async (event, path) => {
    if (event.request.mode === 'navigate') return navigate(event, path);
    const file = await fileFor(event.request, path).catch(() => undefined);
    return file ? serve(event, file) : fetch(event.request);
  };
}
