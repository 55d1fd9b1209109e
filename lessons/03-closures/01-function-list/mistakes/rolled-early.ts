// Fails with: called `random` before any sampler was called
type Bucket = { own: number; alias: number; threshold: number };
type Source = () => number;

export function makeSamplers(buckets: Bucket[], random: Source): Source[] {
  return buckets.map(({ own, alias, threshold }) => {
    const result = random() < threshold ? own : alias;
    return () => result;
  });
}
