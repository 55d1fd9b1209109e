// Fails with: All three samplers gave 30
type Bucket = { own: number; alias: number; threshold: number };

export function makeSamplers(
  buckets: Bucket[],
  random: () => number,
): (() => number)[] {
  const samplers = [];
  let bucket: Bucket;
  for (bucket of buckets) {
    samplers.push((b = bucket) =>
      random() < b.threshold ? b.own : b.alias,
    );
  }
  return samplers;
}
