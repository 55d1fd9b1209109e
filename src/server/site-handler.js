import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import sirv from 'sirv';
import { route } from './route.js';

/** @typedef {import('node:http').IncomingMessage} Request */
/** @typedef {import('node:http').ServerResponse} Response */

// Vite's `name-HASH`, on a file or on a folder of files that must keep their names.
const hashedAsset = /^\/assets\/.*-[\w-]{8}(\.[\w.]+$|\/)/;

// sirv names a character set for HTML alone, and browsers would guess one for these.
const textTypes = new Map([
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.mjs', 'text/javascript'],
  ['.txt', 'text/plain'],
]);

/**
 * @param {string} [acceptEncoding]
 * @returns {boolean}
 */
function acceptsGzip(acceptEncoding = '') {
  return acceptEncoding
    .split(',')
    .some((coding) => /^\s*gzip\b/i.test(coding) && !/q=0(\.0*)?\s*$/i.test(coding));
}

/**
 * @param {Response} response
 * @param {number} status
 * @param {string | Buffer} body
 * @param {string} [type]
 * @returns {void}
 */
function sendError(response, status, body, type = 'text/plain') {
  const headers = { 'Content-Type': `${type};charset=utf-8`, 'Cache-Control': 'no-store' };
  response.writeHead(status, headers).end(body);
}

/**
 * @param {Response} response
 * @param {string} dir
 * @returns {Promise<void>}
 */
async function sendNotFound(response, dir) {
  const page = await readFile(join(dir, '404.html')).catch(() => undefined);
  if (page) sendError(response, 404, page, 'text/html');
  else sendError(response, 404, 'Not found.');
}

/**
 * @param {{ dir: string, base: string }} site
 * @returns {import('node:http').RequestListener}
 */
export function createSiteHandler(site) {
  // In `dev` mode sirv looks files up on each request, not once at the start.
  const sendFile = sirv(site.dir, { dev: true, etag: true, gzip: true, extensions: [] });

  /**
   * @param {Request} request
   * @param {Response} response
   * @returns {Promise<void>}
   */
  async function respond(request, response) {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('Allow', 'GET, HEAD');
      return sendError(response, 405, 'This site only answers GET and HEAD.');
    }
    const found = await route(request.url ?? '', site);
    if (found.kind === 'malformed') return sendError(response, 400, 'This address is malformed.');
    if (found.kind === 'redirect') {
      // Temporary, since browsers keep permanent redirects for whatever uses this port next.
      response.writeHead(302, { Location: found.location }).end();
      return;
    }
    if (found.kind !== 'file') return sendNotFound(response, site.dir);

    const caching = hashedAsset.test(found.path) ? 'public,max-age=31536000,immutable' : 'no-cache';
    response.setHeader('Cache-Control', caching).setHeader('Vary', 'Accept-Encoding');
    const type = textTypes.get(extname(found.path));
    if (type) response.setHeader('Content-Type', `${type};charset=utf-8`);

    // sirv neither closes its stream when the client leaves nor hears it fail if the file goes.
    response.once('pipe', (source) => {
      source.on('error', () => response.destroy());
      response.once('close', () => source.destroy());
    });
    // Ranges are optional, the site needs none, and sirv gets some of them wrong.
    delete request.headers.range;
    // sirv looks only for the word, and would take `gzip;q=0` for a yes.
    request.headers['accept-encoding'] = acceptsGzip(request.headers['accept-encoding'])
      ? 'gzip'
      : '';
    // sirv decodes with decodeURI, so the path must be encoded to match.
    request.url = encodeURI(decodeURIComponent(found.path));
    sendFile(request, response, () => sendNotFound(response, site.dir));
  }

  return (request, response) => {
    respond(request, response).catch((error) => {
      if (response.headersSent) return response.destroy();
      if (error.code === 'ENOENT') return sendNotFound(response, site.dir);
      console.error(`Cannot serve ${request.url}: ${error.message}`);
      return sendError(response, 500, 'This file could not be read.');
    });
  };
}
