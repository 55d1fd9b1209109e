import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { basePath } from './route.js';
import { createSiteHandler } from './site-handler.js';
import { defaultHost } from './start-options.js';
import { UserError } from './user-error.js';

/**
 * @typedef {object} SiteOptions
 * @property {string} dir The built site.
 * @property {number} [port] By default, a free one.
 * @property {string} [host] By default, loopback.
 * @property {string} [base] The sub-path to serve the site under.
 */

/**
 * @param {NodeJS.ErrnoException} error
 * @param {string} host
 * @param {number} port
 * @returns {string}
 */
function listenProblem(error, host, port) {
  const advice = 'Choose another with --port <number>, or any free one with --port 0.';
  if (error.code === 'EADDRINUSE') return `Port ${port} is already in use. ${advice}`;
  if (error.code === 'EACCES') return `You may not listen on port ${port}. ${advice}`;
  return `Cannot listen on "${host}". Is it an address of this computer? (${error.message})`;
}

/**
 * Serves a built site. The `url` includes the base and ends with a slash.
 * @param {SiteOptions} options
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function serveSite({ dir, port = 0, host = defaultHost, base = '/' }) {
  const server = createServer(createSiteHandler({ dir: resolve(dir), base }));
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new UserError(listenProblem(error, host, port), { cause: error });
  });

  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return {
    url: `http://${isIPv6(name) ? `[${name}]` : name}:${address.port}${basePath(base)}`,
    close: () =>
      new Promise((done) => {
        server.close(() => done());
        server.closeAllConnections();
      }),
  };
}
