// Fails with: the result when the own outcome is 0
type Bucket = { own: number; alias: number; threshold: number };

export const makeSamplers = (
  buckets: Bucket[],
  random: () => number,
): (() => number)[] =>
  buckets.map(
    (bucket) => () =>
      (random() < bucket.threshold && bucket.own) || bucket.alias,
  );
