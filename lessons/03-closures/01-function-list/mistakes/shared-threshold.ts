// Fails with: every sampler uses the last bucket's threshold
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
