/** Windows-1252's 0x80 to 0x9F. The rest is Latin-1, which is all that some Nodes decode it as. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Python's names for encodings, without punctuation, where a browser's differ. */
const LABELS: [python: RegExp, browser: string][] = [
  [/^(?:cp|ms)932$|^shiftjis$/, 'shift_jis'],
  [/^(?:cp|ms)936$|^euccn$/, 'gbk'],
  [/^(?:cp|ms)949$|^euckr$/, 'euc-kr'],
  [/^(?:cp|ms)950$/, 'big5'],
  [/^eucjp$/, 'euc-jp'],
  [/^cp874$/, 'windows-874'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
  [/^latin9$/, 'iso-8859-15'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^(latin\d)$/, '$1'],
];

export const fromLatin1 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const fromWindows1252 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');

/** Finds an encoding by Python's name for it. A byte that it lacks becomes U+FFFD. */
export function decoderFor(name: string): ((bytes: Uint8Array) => string) | undefined {
  // Emacs adds the kind of line end to the name.
  const label = name
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/-(unix|dos|mac)$/, '');
  const bare = label.replaceAll('-', '');
  if (/^((iso)?latin1?|l1|iso88591)$/.test(bare)) return fromLatin1;
  if (/^(cp|windows)1252$/.test(bare)) return fromWindows1252;
  const known = LABELS.find(([python]) => python.test(bare));
  try {
    const decoder = new TextDecoder(known ? bare.replace(...known) : label);
    // A comment that can be read byte by byte is not in UTF-16.
    return decoder.encoding.startsWith('utf-16') ? undefined : (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}
