import { readLink } from './link.ts';
import { Refusal } from './refusal.ts';

export type PastedLink =
  { kind: 'snippet'; url: URL; lessonId?: string } | { kind: 'refused'; message: string };

/** An edit shorter than this is typing. */
const SHORTEST_PASTE = 8;
const CODE_PAGE = /\/(?:play|embed|lessons\/([\w-]+))(?:\/(?:index\.html)?)?$/;

/**
 * The link to code, if that is all that an edit put in. It compares the texts, because a phone's
 * keyboard and a drop send no paste event.
 */
export function findPastedLink(before: string, after: string): PastedLink | undefined {
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  if (after.length - sharedEnding(before, after, start) - start < SHORTEST_PASTE) return undefined;

  // The link may begin with the same characters as the text that was there.
  const wordStart = Math.max(...[...' \t\n'].map((gap) => after.lastIndexOf(gap, start))) + 1;
  const scheme = after.lastIndexOf('http', start);
  if (scheme >= wordStart) start = scheme;
  const ending = sharedEnding(before, after, start);
  const end = after.length - ending;
  const pasted = after.slice(start, end);
  // It may also end like the text that it replaced.
  const rest = start + ending < before.length ? /^\S*/.exec(after.slice(end))?.[0] : '';
  const longer = rest ? readPasted(pasted + rest) : undefined;
  return longer?.kind === 'snippet' ? longer : readPasted(pasted);
}

/** How many characters the texts share at their ends, reaching back no further than `start`. */
function sharedEnding(one: string, other: string, start: number): number {
  const most = Math.min(one.length, other.length) - start;
  let count = 0;
  while (count < most && one.at(-1 - count) === other.at(-1 - count)) count++;
  return count;
}

function readPasted(pasted: string): PastedLink | undefined {
  const address = pasted.trim();
  if (!/^https?:\/\/\S+$/.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  // The Playground's link shortener.
  if (url.hostname === 'tsplay.dev') {
    return { kind: 'refused', message: new Refusal('elsewhere').message };
  }
  const link = readLink(url);
  const [page, lessonId] = CODE_PAGE.exec(url.pathname) ?? [];
  // Any site's address may end in `#v1.2` or `#src=a`, but only ours has a checksum that holds.
  if (link.kind === 'snippet' && (page || url.hash.startsWith('#v'))) {
    return { kind: 'snippet', url, lessonId };
  }
  return link.kind === 'refused' && page ? link : undefined;
}
