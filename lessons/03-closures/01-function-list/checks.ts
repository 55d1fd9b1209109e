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
    step: 1,
    run({ makeSamplers }, expect) {
      const low = makeSamplers(buckets(), () => 0).map((sample) =>
        sample(),
      );
      if (low.join() === '30,30,30') {
        expect.fail(
          "All three samplers gave 30, which is the last bucket's outcome. They should give 10, 20 and 30.",
        );
      }
      expect.equal(
        'makeSamplers(buckets, () => 0).map((f) => f())',
        low,
        [10, 20, 30],
      );
      const high = makeSamplers(buckets(), () => 0.95).map((sample) =>
        sample(),
      );
      expect.equal(
        'makeSamplers(buckets, () => 0.95).map((f) => f())',
        high,
        [11, 21, 31],
      );
    },
  },
  {
    name: 'Each sampler has its own threshold',
    step: 1,
    run({ makeSamplers }, expect) {
      const results = makeSamplers(buckets(), () => 0.5).map((sample) =>
        sample(),
      );
      if (results.join() === '10,20,30') {
        expect.fail(
          "The first bucket's threshold is 0.2, so a roll of 0.5 should give its alias, 11. Its sampler gave 10.",
        );
      }
      expect.equal(
        'makeSamplers(buckets, () => 0.5).map((f) => f())',
        results,
        [11, 20, 30],
      );
    },
  },
  {
    name: 'A roll equal to the threshold gives the alias',
    step: 1,
    run({ makeSamplers }, expect) {
      const [sample] = makeSamplers(
        [{ own: 1, alias: 2, threshold: 0.6 }],
        () => 0.6,
      );
      expect.equal(
        'makeSamplers([{ own: 1, alias: 2, threshold: 0.6 }], () => 0.6)[0]()',
        sample(),
        2,
      );
    },
  },
  {
    name: 'An outcome or a threshold can be 0',
    step: 1,
    run({ makeSamplers }, expect) {
      const [first] = makeSamplers(
        [{ own: 0, alias: 1, threshold: 0.25 }],
        () => 0.1,
      );
      expect.equal(
        'makeSamplers([{ own: 0, alias: 1, threshold: 0.25 }], () => 0.1)[0]()',
        first(),
        0,
      );
      const [second] = makeSamplers(
        [{ own: -1, alias: 0, threshold: 0.25 }],
        () => 0.5,
      );
      expect.equal(
        'makeSamplers([{ own: -1, alias: 0, threshold: 0.25 }], () => 0.5)[0]()',
        second(),
        0,
      );
      const [third] = makeSamplers(
        [{ own: 1, alias: 2, threshold: 0 }],
        () => 0,
      );
      expect.equal(
        'makeSamplers([{ own: 1, alias: 2, threshold: 0 }], () => 0)[0]()',
        third(),
        2,
      );
    },
  },
  {
    name: 'Every call rolls once, and building rolls nothing',
    step: 1,
    run({ makeSamplers }, expect) {
      let calls = 0;
      const table = [
        { own: 10, alias: 11, threshold: 0.2 },
        { own: 20, alias: 21, threshold: 1 },
        { own: 30, alias: 30, threshold: 0 },
      ];
      const samplers = makeSamplers(table, () =>
        calls++ === 0 ? 0.1 : 0.95,
      );
      if (calls > 0) {
        expect.fail(
          '`makeSamplers` called `random` before any sampler was called.',
        );
      }
      expect.equal('sample() /* first roll: 0.1 */', samplers[0](), 10);
      expect.equal('sample() /* second roll: 0.95 */', samplers[0](), 11);
      samplers[1]();
      samplers[2]();
      if (calls !== 4) {
        expect.fail(`Four samples should take 4 rolls, but took ${calls}.`);
      }
    },
  },
  {
    name: 'Samplers keep their order, and ignore other tables',
    step: 1,
    run({ makeSamplers }, expect) {
      const table = [
        { own: 7, alias: 1, threshold: 0.9 },
        { own: 3, alias: 2, threshold: 0.1 },
        { own: 7, alias: 4, threshold: 0.3 },
      ];
      const samplers = makeSamplers(table, () => 0.5);
      const none = makeSamplers([], () => 0);
      expect.equal('makeSamplers([], random).length', none.length, 0);
      const results = samplers.map((sample) => sample());
      expect.equal(
        'makeSamplers(buckets, () => 0.5).map((f) => f())',
        results,
        [7, 2, 4],
      );
    },
  },
  {
    name: 'Every draw picks a bucket afresh',
    step: 2,
    run({ makeDraw }, expect) {
      const rolls = [0.9, 0.95, 0, 0.1, 0.5, 0.7, 0.5, 0.1];
      const draw = makeDraw(buckets(), () => rolls.shift() ?? 0);
      if (rolls.length < 8) {
        expect.fail(
          '`makeDraw` called `random` before anything was drawn.',
        );
      }
      expect.equal('draw() /* rolls: 0.9, 0.95 */', draw(), 31);
      expect.equal('draw() /* rolls: 0, 0.1 */', draw(), 10);
      expect.equal('draw() /* rolls: 0.5, 0.7 */', draw(), 21);
      expect.equal('draw() /* rolls: 0.5, 0.1 */', draw(), 20);
    },
  },
  {
    name: 'Every bucket has an equal share of the rolls',
    step: 2,
    run({ makeDraw }, expect) {
      const low = makeDraw(buckets(), () => 0.3);
      expect.equal('makeDraw(buckets, () => 0.3)()', low(), 11);
      const high = makeDraw(buckets(), () => 0.7);
      expect.equal('makeDraw(buckets, () => 0.7)()', high(), 30);
    },
  },
  {
    name: 'Each draw uses its own table, whatever its size',
    step: 2,
    run({ makeDraw }, expect) {
      const ofTwo = makeDraw(buckets().slice(0, 2), () => 0.4);
      const ofOne = makeDraw(
        [{ own: 0, alias: 1, threshold: 1 }],
        () => 0.99,
      );
      expect.equal('makeDraw(twoBuckets, () => 0.4)()', ofTwo(), 11);
      expect.equal('makeDraw(oneBucket, () => 0.99)()', ofOne(), 0);
    },
  },
]);
