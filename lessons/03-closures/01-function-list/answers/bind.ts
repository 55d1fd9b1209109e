// Binds each bucket to one function, as functools.partial would, and draws without a list.
type Bucket = { own: number; alias: number; threshold: number };
type Source = () => number;

function sample(bucket: Bucket, random: Source): number {
  if (random() >= bucket.threshold) return bucket.alias;
  return bucket.own;
}

export function makeSamplers(buckets: Bucket[], random: Source): Source[] {
  return buckets.map((bucket) => sample.bind(null, bucket, random));
}

export function makeDraw(buckets: Bucket[], random: Source): Source {
  return () =>
    sample(buckets[Math.floor(random() * buckets.length)], random);
}
