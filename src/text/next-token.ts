const SPACE_AND_COMMENTS = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The offset of the first token at or after this one. */
export function nextToken(code: string, offset: number): number {
  SPACE_AND_COMMENTS.lastIndex = offset;
  SPACE_AND_COMMENTS.test(code);
  return SPACE_AND_COMMENTS.lastIndex;
}
