import { basicOptions } from '../snippet/option-values.ts';
import { sameOptions, type SnippetOptions } from '../snippet/snippet.ts';
import { isSealed, seal, unseal } from './envelope.ts';
import { isTooLarge } from './limits.ts';
import { readLzString } from './lz-reader.ts';
import { packPayload, unpackPayload, type SharedSnippet } from './payload.ts';
import { withoutAdditions } from './playground-additions.ts';
import { readPlaygroundOptions, readQueryOptions } from './playground-options.ts';
import { Refusal } from './refusal.ts';
import { dropLeadingTrackers, dropTrailingTrackers, unmangle } from './unmangle.ts';

export type { SharedSnippet };

export type LinkReading =
  | { kind: 'none' }
  | {
      kind: 'snippet';
      shared: SharedSnippet;
      ignoredOptions: string[];
      /** The options that edits are filed under, where those may not be the snippet's own. */
      filedUnder?: SnippetOptions;
    }
  | { kind: 'refused'; message: string };

/** The longest message that common chat services accept. */
export const CHAT_LINK_LIMIT = 2000;

const SRC_PREFIX = /^(?: |%20)*src(=|%(?:25)?3D)/i;
const CODE_LINK = /^ *c *o *d *e *\/([^?&#]*)(.*)/;
const PLAYGROUND_PAGE = /^(?:example|gist|handbook)\//;
/** A lesson's heading could have one of these as its anchor. */
const PLAYGROUND_PANEL = /^(?:handbook(?:-\d+)?|show-examples|show-whatisnew)(?![\w-])/;
const LESSON_PATH = /\/lessons\/[\w-]+\/(?:index\.html)?$/;
/** No anchor holds a `/` or an `=`. */
const OTHER_FORM = /^#[\w-]+[/=]/;

type Address = Pick<URL, 'search' | 'hash'> & { pathname?: string };

/** The fragment without its `#`. Past 1 MB, throws an Error whose message is for the user. */
export function encodeFragment(shared: SharedSnippet): string {
  return seal(packPayload(shared));
}

/** Reads this site's links and the TypeScript Playground's. Never throws. */
export function readLink({ search, hash, pathname = '' }: Address): LinkReading {
  try {
    return readFragment(dropLeadingTrackers(hash), search, LESSON_PATH.test(pathname));
  } catch (error) {
    const { message } = error instanceof Refusal ? error : new Refusal('damaged');
    return { kind: 'refused', message };
  }
}

function readFragment(fragment: string, search: string, hasHeadings: boolean): LinkReading {
  const [srcPrefix, equals] = SRC_PREFIX.exec(fragment) ?? [];
  if (srcPrefix && equals) {
    const text = readSource(fragment.slice(srcPrefix.length), equals);
    const { options, ignoredOptions } = readQueryOptions(unmangle(search));
    const filedUnder = basicOptions(options);
    const filing = sameOptions(filedUnder, options) ? {} : { filedUnder };
    return { kind: 'snippet', shared: { text, options }, ignoredOptions, ...filing };
  }

  const plain = dropLeadingTrackers(unmangle(fragment));
  const [, data, laterQuery] = CODE_LINK.exec(plain) ?? [];
  if (data !== undefined) return readCode(data, unmangle(`${search}&${laterQuery}`));
  if (PLAYGROUND_PAGE.test(plain) || (!hasHeadings && PLAYGROUND_PANEL.test(plain))) {
    throw new Refusal('elsewhere');
  }

  const sealed = plain.replaceAll(' ', '');
  if (isSealed(sealed))
    return { kind: 'snippet', shared: unpackPayload(unseal(sealed)), ignoredOptions: [] };
  if (OTHER_FORM.test(dropTrailingTrackers(`#${plain}`))) throw new Refusal('unknown');
  return { kind: 'none' };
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

function readCode(data: string, query: string): LinkReading {
  const text = withoutAdditions(readLzString(data));
  const { options, ignoredOptions } = readPlaygroundOptions(query, text);
  // Stored edits are filed under the query's two flags, or else this site's, and keys never change.
  const filedUnder = basicOptions(readQueryOptions(query).options);
  return { kind: 'snippet', shared: { text, options }, ignoredOptions, filedUnder };
}
