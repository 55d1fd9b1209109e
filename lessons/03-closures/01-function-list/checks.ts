import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const buckets = (): { own: number; alias: number; threshold: number }[] => [
  { own: 10, alias: 11, threshold: 0.2 },
  { own: 20, alias: 21, threshold: 0.6 },
  { own: 30, alias: 31, threshold: 0.9 },
];

export default defineChecks<typeof Solution>([
  {
    name: 'Each sampler has its own two outcomes',
    run({ makeSamplers }, expect) {
      const low = makeSamplers(buckets(), () => 0).map((sample) =>
        sample(),
      );
      if (low.join() === '30,30,30') {
        expect.fail(
          "Every sampler gave the last bucket's outcome. They need variables that are declared once for each bucket.",
        );
      }
      expect.equal('the results for a roll of 0', low, [10, 20, 30]);
      const high = makeSamplers(buckets(), () => 0.95).map((sample) =>
        sample(),
      );
      expect.equal('the results for a roll of 0.95', high, [11, 21, 31]);
    },
  },
  {
    name: 'Each sampler has its own threshold',
    run({ makeSamplers }, expect) {
      const results = makeSamplers(buckets(), () => 0.5).map((sample) =>
        sample(),
      );
      if (results.join() === '10,20,30') {
        expect.fail(
          "The outcomes are bound, but every sampler uses the last bucket's threshold.",
        );
      }
      expect.equal('the results for a roll of 0.5', results, [11, 20, 30]);
    },
  },
  {
    name: 'A roll equal to the threshold gives the alias',
    run({ makeSamplers }, expect) {
      const samplers = makeSamplers(buckets(), () => 0.6);
      expect.equal('samplers[1]()', samplers[1](), 21);
    },
  },
  {
    name: 'Every call rolls once, and building rolls nothing',
    run({ makeSamplers }, expect) {
      let calls = 0;
      const [sample] = makeSamplers(buckets(), () =>
        calls++ === 0 ? 0.1 : 0.95,
      );
      if (calls > 0) {
        expect.fail(
          'The roll was made while building, so a sampler can never change its answer. Bind the bucket early, but roll late.',
        );
      }
      expect.equal('two samples', [sample(), sample()], [10, 11]);
      expect.equal('the number of rolls', calls, 2);
    },
  },
  {
    name: 'Every draw picks a bucket afresh',
    run({ makeDraw }, expect) {
      const rolls = [0.9, 0.95, 0, 0.1, 0.5, 0.7];
      const draw = makeDraw(buckets(), () => rolls.shift() ?? 0);
      if (rolls.length < 6) {
        expect.fail(
          '`makeDraw` rolled before anything was drawn. Pick the bucket inside the function that it returns.',
        );
      }
      expect.equal('three draws', [draw(), draw(), draw()], [31, 10, 21]);
      const ofTwo = makeDraw(buckets().slice(0, 2), () => 0.4);
      expect.equal('a draw from two buckets, rolling 0.4', ofTwo(), 11);
    },
  },
]);
