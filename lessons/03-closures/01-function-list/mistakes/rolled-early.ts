// Fails with: Bind the bucket early, but roll late
type Bucket = { own: number; alias: number; threshold: number };
type Source = () => number;

export function makeSamplers(buckets: Bucket[], random: Source): Source[] {
  return buckets.map(({ own, alias, threshold }) => {
    const result = random() < threshold ? own : alias;
    return () => result;
  });
}
