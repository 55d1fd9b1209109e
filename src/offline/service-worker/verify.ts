import { NOT_FOUND_FILE, stampOf } from '../shared/protocol.ts';
import type { SiteFile } from './addresses.ts';

/** These describe the transfer, and not the bytes that are kept. */
const TRANSFER_HEADERS = ['Content-Encoding', 'Content-Length', 'Vary'];

/** A copy of `response` to keep. Throws unless it is the whole file, of the right build. */
export async function verified(file: SiteFile, response: Response): Promise<Response> {
  // Some hosts send the 404 page with that status even when it is asked for by name.
  if (!response.ok && file.path !== NOT_FOUND_FILE) {
    throw new Error(`${file.path} answered ${response.status}.`);
  }
  const body = await response.arrayBuffer();
  if (!(await matches(file, body))) throw new Error(`${file.path} is not of build ${file.build}.`);
  const headers = new Headers(response.headers);
  for (const name of TRANSFER_HEADERS) headers.delete(name);
  return new Response(body, { headers });
}

async function matches({ path, digest, build }: SiteFile, body: ArrayBuffer): Promise<boolean> {
  // Hosts add their own scripts to HTML, so a page is known by its stamp and its end.
  if (path.endsWith('.html')) {
    const html = new TextDecoder().decode(body);
    return html.includes(stampOf(build)) && html.includes('</html>');
  }
  const bytes = new Uint8Array(await crypto.subtle.digest('SHA-256', body));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('') === digest;
}
