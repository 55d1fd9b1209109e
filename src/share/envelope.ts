import { Refusal } from './refusal.ts';

const VERSION = 1;
/** Headings' anchors never hold a full stop, so none is taken for a link. */
const PREFIX = /^v(\d+)\./;
const WHOLE = /^(v1\.([\w-]+)\.)([\da-f]{8})/;
const WITH_BROKEN_PREFIX = /^.{0,4}[\w-]{16,}\.[\da-f]{8}/;

/** Writes `v1.<base64url>.<checksum>`. The checksum's fixed width marks the end of the link. */
export function seal(payload: Uint8Array): string {
  const binary = Array.from(payload, (byte) => String.fromCharCode(byte)).join('');
  const body = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const checked = `v${VERSION}.${body}.`;
  return checked + crc32(checked);
}

export function isSealed(fragment: string): boolean {
  return PREFIX.test(fragment) || WITH_BROKEN_PREFIX.test(fragment);
}

/** Gives the payload back, whatever follows the checksum. */
export function unseal(fragment: string): Uint8Array {
  if (Number(PREFIX.exec(fragment)?.[1]) > VERSION) throw new Refusal('newer');
  const [, checked = '', body = '', checksum] = WHOLE.exec(fragment) ?? [];
  if (checksum !== crc32(checked)) throw new Refusal('damaged');
  const binary = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

// fflate does not export its CRC-32.
function crc32(ascii: string): string {
  let crc = -1;
  for (let at = 0; at < ascii.length; at++) {
    crc ^= ascii.charCodeAt(at);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}
