import { deflateSync, Inflate } from 'fflate';
import { OPTIONAL_NAMES } from '../snippet/option-values.ts';
import type { SnippetOptions } from '../snippet/snippet.ts';
import { isTooLarge, MAX_TEXT_BYTES } from './limits.ts';
import { Refusal } from './refusal.ts';
import { decodeWtf8, encodeWtf8 } from './wtf8.ts';

export interface SharedSnippet {
  text: string;
  options: SnippetOptions;
  lessonId?: string;
  /** `shown` opens the link on the Python tab. */
  python?: { text: string; shown: boolean };
}

const MAX_PAYLOAD_BYTES = MAX_TEXT_BYTES + 4096;
/** Deflate expands about 1,000 times at most, so one step overshoots the limit by 1 MB at most. */
const STEP_BYTES = 1024;

/** Deflates one line of JSON, which may gain optional fields, followed by the texts. */
export function packPayload(shared: SharedSnippet): Uint8Array {
  const { options, lessonId, python } = shared;
  const text = shared.text + (python?.text ?? '');
  const further = OPTIONAL_NAMES.filter((name) => options[name] !== undefined).map(
    (name) => [name, Number(options[name])] as const,
  );
  // The two flags are always written, so that a change of the site's defaults changes no link.
  const header = {
    d: Number(options.experimentalDecorators),
    f: Number(options.useDefineForClassFields),
    l: lessonId,
    p: python?.text.length,
    s: python && Number(python.shown),
    o: further.length > 0 ? Object.fromEntries(further) : undefined,
  };
  const bytes = encodeWtf8(`${JSON.stringify(header)}\n${text}`);
  if (isTooLarge(text) || bytes.length > MAX_PAYLOAD_BYTES) {
    throw new Error('This code is too large for a link: the limit is 1 MB. Download it instead.');
  }
  return deflateSync(bytes, { level: 9 });
}

/** Throws a Refusal, or whatever the inflater, the decoder or JSON.parse throws. */
export function unpackPayload(deflated: Uint8Array): SharedSnippet {
  const payload = decodeWtf8(inflateWithinLimit(deflated));
  const headerEnd = payload.indexOf('\n');
  if (headerEnd < 0) throw new Refusal('damaged');
  const text = payload.slice(headerEnd + 1);
  if (isTooLarge(text)) throw new Refusal('too-large');

  const { d, f, l, p, s, o } = JSON.parse(payload.slice(0, headerEnd)) as Record<string, unknown>;
  const options = { experimentalDecorators: readFlag(d), useDefineForClassFields: readFlag(f) };
  const shared: SharedSnippet = { text, options: { ...options, ...readFurtherOptions(o) } };
  if (l !== undefined) {
    if (typeof l !== 'string') throw new Refusal('damaged');
    shared.lessonId = l;
  }
  if (p !== undefined) {
    if (typeof p !== 'number' || !Number.isInteger(p) || p < 0 || p > text.length)
      throw new Refusal('damaged');
    shared.text = text.slice(0, text.length - p);
    shared.python = { text: text.slice(text.length - p), shown: readFlag(s) };
  }
  return shared;
}

/** An option that this release does not know is skipped, like any unknown field. */
function readFurtherOptions(field: unknown = {}): Partial<SnippetOptions> {
  if (typeof field !== 'object' || field === null) throw new Refusal('damaged');
  return Object.fromEntries(
    Object.entries(field)
      .filter(([name]) => OPTIONAL_NAMES.some((known) => known === name))
      .map(([name, value]) => [name, readFlag(value)]),
  );
}

function readFlag(value: unknown): boolean {
  if (value !== 0 && value !== 1) throw new Refusal('damaged');
  return value === 1;
}

function inflateWithinLimit(deflated: Uint8Array): Uint8Array {
  // Text that does not compress grows a little, never by this much.
  if (deflated.length > MAX_PAYLOAD_BYTES * 1.25) throw new Refusal('too-large');
  const bytes = new Uint8Array(MAX_PAYLOAD_BYTES);
  let length = 0;
  const inflater = new Inflate((chunk) => {
    if (length + chunk.length > bytes.length) throw new Refusal('too-large');
    bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < deflated.length; at += STEP_BYTES) {
    inflater.push(deflated.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= deflated.length);
  }
  return bytes.subarray(0, length);
}
