import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve } from 'node:path';

export const dist = resolve(process.env.DUNDERLAND_DIST ?? 'dist');

// Only what browsers insist on: even WebAssembly goes out as plain bytes.
const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

/** The least a static host does: files under a sub-path, `index.html` and `404.html`. */
export async function plainServer(base: string) {
  const requested: string[] = [];
  let dropped: RegExp | undefined;
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requested.push(pathname);
    if (!pathname.startsWith(base)) return void response.writeHead(404).end();
    const file = join(
      dist,
      pathname.slice(base.length),
      pathname.endsWith('/') ? 'index.html' : '',
    );
    const body = await readFile(file).catch(() => undefined);
    const type = body ? (types[extname(file)] ?? 'application/octet-stream') : 'text/html';
    if (body && dropped?.test(pathname)) {
      response.writeHead(200, { 'Content-Type': type, 'Content-Length': body.length });
      return void response.write(body.subarray(0, body.length / 2), () => response.destroy());
    }
    response.writeHead(body ? 200 : 404, { 'Content-Type': type });
    response.end(body ?? (await readFile(join(dist, '404.html'))));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    requested,
    /** Hangs up halfway through each file whose path matches, until it is called with no pattern. */
    drop: (pattern?: RegExp) => void (dropped = pattern),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
