import { decodeText } from '../text/decode.ts';
import { isTooLarge, MAX_TEXT_BYTES } from './limits.ts';

export { MAX_TEXT_BYTES };

export type SnippetFile =
  { ok: true; text: string; note?: string } | { ok: false; message: string };

const EXTENSION = /\.([cm]?[jt]s|txt)$/i;
/** Windows-1252's 0x80 to 0x9F. The rest is Latin-1, which is all that some Nodes decode it as. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TOO_LARGE = 'It is too large: the limit is 1 MB.';

export async function readSnippetFile(file: File): Promise<SnippetFile> {
  const refuse = (cause: string): SnippetFile => ({
    ok: false,
    message: `Could not open “${file.name}”. ${cause}`,
  });
  if (!EXTENSION.test(file.name)) {
    return refuse('Choose a .ts, .js, .mts, .mjs, .cts, .cjs or .txt file.');
  }
  if (file.size > MAX_TEXT_BYTES) return refuse(TOO_LARGE);

  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(await file.arrayBuffer());
  } catch {
    return refuse('It cannot be read: it may be a folder, or have been moved or locked.');
  }

  const first = decodeText(bytes);
  const isLegacy = !first.ok && first.cause === 'legacy';
  const decoded = isLegacy ? decodeText(windows1252ToUtf8(bytes)) : first;
  if (!decoded.ok) return refuse(decoded.message);
  const { text } = decoded;
  // Text can grow on its way to UTF-8.
  if (isTooLarge(text)) return refuse(TOO_LARGE);
  if (!isLegacy) return { ok: true, text };
  const note = `“${file.name}” is not UTF-8, so it was read as Windows-1252. If some letters look wrong, save it as UTF-8 and open it again.`;
  return { ok: true, text, note };
}

function windows1252ToUtf8(bytes: Uint8Array): Uint8Array {
  const characters = Array.from(
    bytes,
    (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte),
  );
  return new TextEncoder().encode(characters.join(''));
}
