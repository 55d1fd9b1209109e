/** The most text, in bytes of UTF-8, that a link or a file may hold. */
export const MAX_TEXT_BYTES = 1024 * 1024;

export function isTooLarge(text: string): boolean {
  return text.length > MAX_TEXT_BYTES || new TextEncoder().encode(text).length > MAX_TEXT_BYTES;
}
