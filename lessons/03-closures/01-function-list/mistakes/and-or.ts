// Fails with: makeSamplers([{ own: 0, alias: 1, threshold: 0.25 }], () => 0.1)[0]()
type Bucket = { own: number; alias: number; threshold: number };

export const makeSamplers = (
  buckets: Bucket[],
  random: () => number,
): (() => number)[] =>
  buckets.map(
    (bucket) => () =>
      (random() < bucket.threshold && bucket.own) || bucket.alias,
  );
