/**
 * Sixteen hex digits that tell texts apart: two lanes of FNV-1a with different multipliers.
 * Saved drafts are filed under these, so the function can never change.
 */
export function fingerprint(text: string): string {
  const lane = (multiplier: number): string => {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), multiplier);
    return (hash >>> 0).toString(16).padStart(8, '0');
  };
  return lane(0x01000193) + lane(0x5bd1e995);
}
