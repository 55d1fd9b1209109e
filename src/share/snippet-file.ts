import { positionAt } from '../snippet/position.ts';
import { decodeText } from '../text/decode.ts';
import { decoderFor, fromLatin1, fromWindows1252 } from './code-pages.ts';
import { declaredEncoding, namesUtf8 } from './coding-comment.ts';
import { isTooLarge, MAX_TEXT_BYTES } from './limits.ts';

export { MAX_TEXT_BYTES };

export type SnippetFile =
  { ok: true; text: string; note?: string } | { ok: false; message: string };

const EXTENSION = /\.([cm]?[jt]s|txt)$/i;
const TOO_LARGE = 'It is too large: the limit is 1 MB.';

export const isPythonFile = (name: string): boolean => /\.py[iw]?$/i.test(name);

export async function readSnippetFile(file: File): Promise<SnippetFile> {
  const refuse = (cause: string): SnippetFile => ({
    ok: false,
    message: `Could not open “${file.name}”. ${cause}`,
  });
  if (!EXTENSION.test(file.name) && !isPythonFile(file.name)) {
    return refuse('Choose a .ts, .js, .mts, .mjs, .cts, .cjs, .py or .txt file.');
  }
  if (file.size > MAX_TEXT_BYTES) return refuse(TOO_LARGE);

  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(await file.arrayBuffer());
  } catch {
    return refuse('It cannot be read: it may be a folder, or have been moved or locked.');
  }

  const read =
    (isPythonFile(file.name) && readAsDeclared(bytes)) || readUndeclared(bytes, file.name);
  if (!read.ok) return refuse(read.message);
  // Text can grow on its way to UTF-8.
  return isTooLarge(read.text) ? refuse(TOO_LARGE) : read;
}

function tidy(text: string, note: string): SnippetFile {
  const decoded = decodeText(new TextEncoder().encode(text));
  return decoded.ok ? { ok: true, text: decoded.text, note } : decoded;
}

function readUndeclared(bytes: Uint8Array, name: string): SnippetFile {
  const decoded = decodeText(bytes);
  if (decoded.ok) return { ok: true, text: decoded.text };
  if (decoded.cause !== 'legacy') return decoded;
  const note = `“${name}” is not UTF-8, so it was read as Windows-1252. If some letters look wrong, save it as UTF-8 and open it again.`;
  return tidy(fromWindows1252(bytes), note);
}

/** Follows a coding comment where it matters. A byte-order mark hides the comment, and so wins. */
function readAsDeclared(bytes: Uint8Array): SnippetFile | undefined {
  const name = declaredEncoding(fromLatin1(bytes));
  // ISO 2022 writes all its letters as ASCII, after an escape.
  if (name === undefined || bytes.every((byte) => byte < 0x80 && byte !== 0x1b)) return undefined;
  const refuse = (fault: string): SnippetFile => ({
    ok: false,
    message: `Its coding comment says ${name}, ${fault}. Save it as UTF-8, and remove the comment.`,
  });
  const isUtf8 = decodeText(bytes).ok;
  const wantsUtf8 = namesUtf8(name) || /^(us[-_])?ascii$/i.test(name);
  if (wantsUtf8 && isUtf8) return undefined;
  const text = decoderFor(wantsUtf8 ? 'utf-8' : name)?.(bytes);
  if (text === undefined) return refuse('which a browser cannot read');
  const bad = text.indexOf('\uFFFD');
  if (bad >= 0) return refuse(`but line ${positionAt(text, bad).line} is not in that encoding`);
  const doubt = isUtf8 ? ' If some letters look wrong, remove the comment and open it again.' : '';
  return tidy(text, `It was read as ${name}, as its coding comment says.${doubt}`);
}
