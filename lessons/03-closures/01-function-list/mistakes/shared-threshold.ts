// Fails with: a roll of 0.5 should give its alias
type Bucket = { own: number; alias: number; threshold: number };
type Source = () => number;

export function makeSamplers(buckets: Bucket[], random: Source): Source[] {
  const samplers: Source[] = [];
  let threshold: number;
  for (const bucket of buckets) {
    const { own, alias } = bucket;
    threshold = bucket.threshold;
    samplers.push(() => (random() < threshold ? own : alias));
  }
  return samplers;
}
