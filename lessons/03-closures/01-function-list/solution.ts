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
    const index = Math.floor(random() * buckets.length);
    return samplers[index]();
  };
}

const buckets = [
  { own: 0, alias: 1, threshold: 0.25 },
  { own: 1, alias: 2, threshold: 0.5 },
  { own: 2, alias: 2, threshold: 1 },
];
// Both lines should print 0 1 2.
const samplers = makeSamplers(buckets, () => 0.1);
console.log('samplers', ...samplers.map((sample) => sample()));

const rolls = [0.1, 0.1, 0.5, 0.1, 0.9, 0.1];
const draw = makeDraw(buckets, () => rolls.shift() ?? 0);
console.log('draws', draw(), draw(), draw());
