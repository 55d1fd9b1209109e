// Fails with: draw() /* rolls: 0, 0.1 */
type Bucket = { own: number; alias: number; threshold: number };

export function makeDraw(
  buckets: Bucket[],
  random: () => number,
): () => number {
  let picked: Bucket | undefined;
  return () => {
    picked ??= buckets[Math.floor(random() * buckets.length)];
    return random() < picked.threshold ? picked.own : picked.alias;
  };
}
