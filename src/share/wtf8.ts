// WTF-8 is UTF-8 that also spells lone surrogates, which TextEncoder would replace with U+FFFD.

export function encodeWtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = encoder.encode(text);
  let from = 0;
  let at = 0;
  for (const { index } of text.matchAll(/\p{Surrogate}/gu)) {
    at += encoder.encode(text.slice(from, index)).length;
    const unit = text.charCodeAt(index);
    // The replacement character takes three bytes too.
    bytes.set([0xed, 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63)], at);
    at += 3;
    from = index + 1;
  }
  return bytes;
}

/** Throws if the bytes are not WTF-8. */
export function decodeWtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text = '';
  let from = 0;
  for (let at = bytes.indexOf(0xed); at >= 0; at = bytes.indexOf(0xed, at + 1)) {
    const [second = 0, third = 0] = bytes.subarray(at + 1, at + 3);
    if (second >> 5 !== 0b101 || third >> 6 !== 0b10) continue;
    text += decoder.decode(bytes.subarray(from, at));
    text += String.fromCharCode(0xd000 | ((second & 63) << 6) | (third & 63));
    from = at + 3;
  }
  return text + decoder.decode(bytes.subarray(from));
}
