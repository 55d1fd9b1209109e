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
    response.writeHead(body ? 200 : 404, { 'Content-Type': type });
    response.end(body ?? (await readFile(join(dist, '404.html'))));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    requested,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
