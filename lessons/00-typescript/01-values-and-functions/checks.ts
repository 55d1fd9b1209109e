import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`isPercent` is true from 0 to 100, and nowhere else',
    step: 1,
    run({ isPercent }, expect) {
      expect.equal('isPercent(250)', isPercent(250), false);
      expect.equal('isPercent(100.5)', isPercent(100.5), false);
      expect.equal('isPercent(-0.5)', isPercent(-0.5), false);
      expect.equal('isPercent(NaN)', isPercent(NaN), false);
      expect.equal('isPercent(0)', isPercent(0), true);
      expect.equal('isPercent(12.5)', isPercent(12.5), true);
      expect.equal('isPercent(100)', isPercent(100), true);
    },
  },
  {
    name: '`formatScore` puts the score into the text',
    step: 2,
    run({ formatScore }, expect) {
      expect.equal('formatScore(90)', formatScore(90), '90%');
      expect.equal('formatScore(0)', formatScore(0), '0%');
      expect.equal('formatScore(100)', formatScore(100), '100%');
      expect.equal('formatScore(12.5)', formatScore(12.5), '12.5%');
    },
  },
  {
    name: '`formatScore` throws for a bad score',
    step: 2,
    run({ formatScore }, expect) {
      expect.throws('formatScore(101)', () => formatScore(101), RangeError);
      expect.throws('formatScore(-1)', () => formatScore(-1), RangeError);
      expect.throws('formatScore(NaN)', () => formatScore(NaN), RangeError);
    },
  },
  {
    name: '`headcount` counts the names, or says `Nobody`',
    step: 3,
    run({ headcount }, expect) {
      const two = headcount(['Ada', 'Bo'], 'the lab');
      expect.equal(
        "headcount(['Ada', 'Bo'], 'the lab')",
        two,
        '2 in the lab',
      );
      const none = headcount([], 'the lab');
      expect.equal("headcount([], 'the lab')", none, 'Nobody in the lab');
    },
  },
  {
    name: 'The room is the hall only when it is left out',
    step: 3,
    run({ headcount }, expect) {
      expect.equal(
        "headcount(['Ada'])",
        headcount(['Ada']),
        '1 in the hall',
      );
      expect.equal('headcount([])', headcount([]), 'Nobody in the hall');
      expect.equal("headcount([''], '')", headcount([''], ''), '1 in ');
    },
  },
]);
