import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const CHUNK = 8192;
/** The bucket's depth in milliseconds. It makes up for timers that fire late. */
const BURST = 5;

/** The site has no `.d.ts` files, so its build does not compress them. A peer's CDN would. */
const gzippedTypes = new Map<string, Buffer>();

export interface Transfer {
  path: string;
  /** What the browser wanted it for: `script`, `worker`, `font` and so on. */
  destination: string;
  bytes: number;
  at: number;
}

export type Link = Awaited<ReturnType<typeof openLink>>;

/**
 * A new origin in front of a server, which counts every byte and can limit the rate. The
 * browser's own throttling would miss workers and service workers.
 */
export async function openLink(upstream: string, bitsPerSecond = Infinity) {
  const sent: Transfer[] = [];
  let freeAt = 0;
  let active = 0;
  let lastActive = Date.now();

  async function takeTokens(bytes: number) {
    const now = performance.now();
    freeAt = Math.max(freeAt, now - BURST) + (bytes * 8000) / bitsPerSecond;
    if (freeAt > now) await sleep(freeAt - now);
  }

  async function relay(request: IncomingMessage, response: ServerResponse) {
    const path = request.url;
    const destination = String(request.headers['sec-fetch-dest']);
    const headers = { ...request.headers, 'accept-encoding': 'gzip' };
    const [reply] = await once(get(upstream, { path, headers, agent: false }), 'response');
    let body = await buffer(reply);
    if (path.endsWith('.d.ts') && reply.statusCode === 200 && !reply.headers['content-encoding']) {
      if (!gzippedTypes.has(path)) gzippedTypes.set(path, gzipSync(body));
      body = gzippedTypes.get(path);
      Object.assign(reply.headers, { 'content-encoding': 'gzip', 'content-length': body.length });
    }
    if (reply.statusCode >= 400) console.error(`Warning: ${reply.statusCode} for ${path}`);

    const pass = async (bytes: number) => {
      await takeTokens(bytes);
      sent.push({ path, destination, bytes, at: Date.now() });
    };
    await pass(`HTTP/1.1 200 OK\r\n${reply.rawHeaders.join(': ')}\r\n\r\n`.length);
    response.writeHead(reply.statusCode, { ...reply.headers, connection: 'keep-alive' });
    for (let from = 0; from < body.length && !response.destroyed; from += CHUNK) {
      const chunk = body.subarray(from, from + CHUNK);
      await pass(chunk.length);
      response.write(chunk);
    }
    response.end();
  }

  const server = createServer(async (request, response) => {
    active++;
    await relay(request, response).catch((error) => {
      console.error(`Warning: ${error.message} for ${request.url}`);
      response.destroy();
    });
    active--;
    lastActive = Date.now();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    sent,
    limit: (rate: number) => void (bitsPerSecond = rate),
    /** Waits until nothing has been asked for in a while, as when an offline cache is full. */
    async quiet(period = 1500) {
      while (active > 0 || Date.now() - lastActive < period) await sleep(50);
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
