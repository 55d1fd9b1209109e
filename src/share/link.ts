import { isSealed, seal, unseal } from './envelope.ts';
import { isTooLarge } from './limits.ts';
import { readLzString } from './lz-reader.ts';
import { packPayload, unpackPayload, type SharedSnippet } from './payload.ts';
import { readPlaygroundOptions } from './playground-options.ts';
import { Refusal } from './refusal.ts';
import { dropLeadingTrackers, dropTrailingTrackers, unmangle } from './unmangle.ts';

export type { SharedSnippet };

export type LinkReading =
  | { kind: 'none' }
  | { kind: 'snippet'; shared: SharedSnippet; ignoredOptions: string[] }
  | { kind: 'refused'; message: string };

/** The longest message that common chat services accept. */
export const CHAT_LINK_LIMIT = 2000;

const SRC_PREFIX = /^(?: |%20)*src(=|%(?:25)?3D)/i;
const CODE_LINK = /^ *c *o *d *e *\/([^?&#]*)(.*)/;

/** The fragment without its `#`. Past 1 MB, throws an Error whose message is for the user. */
export function encodeFragment(shared: SharedSnippet): string {
  return seal(packPayload(shared));
}

/** Reads this site's links and the TypeScript Playground's. Never throws. */
export function readLink({ search, hash }: { search: string; hash: string }): LinkReading {
  try {
    return readFragment(dropLeadingTrackers(hash), search);
  } catch (error) {
    const { message } = error instanceof Refusal ? error : new Refusal('damaged');
    return { kind: 'refused', message };
  }
}

function readFragment(fragment: string, search: string): LinkReading {
  const [srcPrefix, equals] = SRC_PREFIX.exec(fragment) ?? [];
  if (srcPrefix && equals) {
    return fromPlayground(readSource(fragment.slice(srcPrefix.length), equals), search);
  }

  const plain = dropLeadingTrackers(unmangle(fragment));
  const [, data, laterQuery] = CODE_LINK.exec(plain) ?? [];
  if (data !== undefined) return fromPlayground(readLzString(data), `${search}&${laterQuery}`);

  const sealed = plain.replaceAll(' ', '');
  if (!isSealed(sealed)) return { kind: 'none' };
  return { kind: 'snippet', shared: unpackPayload(unseal(sealed)), ignoredOptions: [] };
}

function readSource(encoded: string, equals: string): string {
  let source = encoded;
  // An encoded `=` shows how many more times the whole fragment was encoded.
  for (let sign = equals; sign !== '='; sign = decodeURIComponent(sign)) {
    source = decodeURIComponent(source);
  }
  const text = decodeURIComponent(dropTrailingTrackers(source));
  if (isTooLarge(text)) throw new Refusal('too-large');
  return text;
}

function fromPlayground(text: string, query: string): LinkReading {
  const { options, ignoredOptions } = readPlaygroundOptions(unmangle(query));
  return { kind: 'snippet', shared: { text, options }, ignoredOptions };
}
