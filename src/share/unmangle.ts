const TRACKER = String.raw`(?:utm_\w+|[a-z]*clid|mc_[ce]id|igshid|_ga|_gl|_hs\w+)=`;
const LEADING_TRACKERS = new RegExp(`^[#?&]*(?:${TRACKER}[^#&]*[#&]+)*`);
const TRAILING_TRACKER = new RegExp(`[?&#]${TRACKER}`);
/** White space but the plain space, and the invisible marks that let a long word wrap. */
const BREAKS = /[^\S ]|[\u00ad\u200b-\u200f\u2060]/g;
const MAX_ENCODINGS = 4;

export function dropLeadingTrackers(hash: string): string {
  return hash.replace(LEADING_TRACKERS, '');
}

export function dropTrailingTrackers(source: string): string {
  return source.split(TRAILING_TRACKER, 1)[0] ?? '';
}

/** Undoes percent-encoding and line wrapping, for data that never holds a `%` of its own. */
export function unmangle(fragment: string): string {
  let text = fragment.replace(BREAKS, '');
  for (let pass = 0; pass < MAX_ENCODINGS; pass++) {
    text = text.replace(/(?:% *[\da-f] *[\da-f]){1,4096}/gi, decodeEscapes).replace(BREAKS, '');
  }
  return text;
}

/** Unlike decodeURIComponent, this does not throw at junk. */
function decodeEscapes(escapes: string): string {
  const pairs = escapes.replaceAll(' ', '').split('%').slice(1);
  return new TextDecoder().decode(Uint8Array.from(pairs, (pair) => parseInt(pair, 16)));
}
