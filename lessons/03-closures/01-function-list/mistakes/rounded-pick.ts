// Fails with: makeDraw(buckets, () => 0.3)()
type Bucket = { own: number; alias: number; threshold: number };
// A function that takes nothing and returns a number.
type Source = () => number;

export function makeSamplers(buckets: Bucket[], random: Source): Source[] {
  const samplers: Source[] = [];
  for (const { own, alias, threshold } of buckets) {
    samplers.push(() => (random() < threshold ? own : alias));
  }
  return samplers;
}

export function makeDraw(buckets: Bucket[], random: Source): Source {
  const samplers = makeSamplers(buckets, random);
  return () => {
    const index = Math.round(random() * (buckets.length - 1));
    return samplers[index]();
  };
}
