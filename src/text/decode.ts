export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export type Decoded =
  | { ok: true; text: string; encoding: Encoding }
  | {
      ok: false;
      /** `legacy` is a code page such as Windows-1252; `damaged` breaks its own encoding. */
      cause: 'legacy' | 'utf-32' | 'damaged' | 'binary';
      /** Whole sentences that name the cause and the fix, but not the file. */
      message: string;
    };

const FIX = 'Save it as UTF-8.';
/** Control characters that text never holds. Tabs, line ends, form feeds and escapes are text. */
// eslint-disable-next-line no-control-regex -- control characters are what is sought
const CONTROLS = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`. */
export function decodeText(bytes: Uint8Array): Decoded {
  const marked = markedEncoding(bytes);
  if (marked === 'utf-32' || (!marked && isUnmarkedUtf32(bytes))) {
    return { ok: false, cause: 'utf-32', message: `The file is encoded as UTF-32. ${FIX}` };
  }
  const encoding = marked ?? guessEncoding(bytes);
  const loose = normaliseLineEnds(new TextDecoder(encoding).decode(bytes));
  const valid = isValid(bytes, encoding);
  if (isBinary(loose) || (!valid && !marked && encoding !== 'utf-8')) {
    return { ok: false, cause: 'binary', message: 'The file holds binary data, not text.' };
  }
  if (valid) return { ok: true, text: loose, encoding };

  const line = loose.slice(0, loose.indexOf('\uFFFD')).split('\n').length;
  if (marked) {
    const message = `The file is marked as ${marked.toUpperCase()}, but line ${line} is not valid in that encoding. ${FIX}`;
    return { ok: false, cause: 'damaged', message };
  }
  const message = `Line ${line} is not UTF-8: the file seems to use a legacy encoding, such as Windows-1252 or Shift JIS. ${FIX}`;
  return { ok: false, cause: 'legacy', message };
}

function normaliseLineEnds(text: string): string {
  // A doubled CR is what converting a Windows file to Windows line ends again leaves.
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}

function markedEncoding(bytes: Uint8Array): Encoding | 'utf-32' | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return 'utf-32';
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';
  return undefined;
}

function isUnmarkedUtf32(bytes: Uint8Array): boolean {
  if (bytes.length < 8 || bytes.length % 4 !== 0) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return [true, false].some((littleEndian) => {
    for (let at = 0; at < bytes.length; at += 4) {
      const point = view.getUint32(at, littleEndian);
      if (point < 9 || point > 0x10ffff) return false;
    }
    return true;
  });
}

/** UTF-8 text has no zero bytes. In UTF-16, every ASCII character has one, on the same side. */
function guessEncoding(bytes: Uint8Array): Encoding {
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (bytes[at + 1] === 0 && bytes[at] !== 0) little++;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++;
  }
  // A stray zero or two in a UTF-8 file must not turn it into Chinese.
  if (Math.max(little, big) * 20 <= bytes.length) return 'utf-8';
  return little >= big ? 'utf-16le' : 'utf-16be';
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function isBinary(text: string): boolean {
  const controls = text.match(CONTROLS)?.length ?? 0;
  return text.includes('\0') || controls > Math.max(2, text.length / 20);
}
