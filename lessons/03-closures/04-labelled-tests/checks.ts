import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

type Suite = Solution.Suite;
type Body = (this: Suite) => unknown;

const labelled = (label: string, body: Body): Body & { label: string } =>
  Object.assign(body, { label });

function throws(action: () => void): boolean {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}

// Watches the prototype as well as the instance, since `this.check(value)`
// and `Suite.prototype.check.call(this, value)` are both right.
function valuesChecked(suite: Suite, action: () => void): number[] {
  const prototype = Object.getPrototypeOf(suite);
  const original = prototype.check;
  const values: number[] = [];
  suite.check = prototype.check = (value: number): void =>
    void values.push(value);
  try {
    action();
  } finally {
    prototype.check = original;
  }
  return values;
}

export default defineChecks<typeof Solution>([
  {
    name: 'A test runs on the suite that it is given',
    step: 1,
    run({ Suite }, expect) {
      const [test] = new Suite().tests([40]);
      const prepared = new Suite();
      prepared.data = [40];
      if (throws(() => test.call(prepared))) {
        expect.fail(
          'The test for 40 threw, although it was called on a suite whose `data` holds 40.',
        );
      }
      if (!throws(() => test.call(new Suite()))) {
        expect.fail(
          'The test for 40 passed when it was called again, on a suite that was never set up.',
        );
      }
    },
  },
  {
    name: 'Each test calls `check` with its own value',
    step: 1,
    run({ Suite }, expect) {
      const suite = new Suite();
      const values = valuesChecked(suite, () => {
        const tests = [...new Suite().tests([5, 0, -2])];
        for (const test of tests) test.call(suite);
      });
      expect.equal('valuesPassedToCheck', values, [5, 0, -2]);
    },
  },
  {
    name: 'Each test keeps its own label',
    step: 1,
    run({ Suite }, expect) {
      const tests = [...new Suite().tests([7, 0, 7])];
      if (new Set(tests).size < tests.length) {
        expect.fail(
          'The same function was yielded twice, and one function can hold only one label.',
        );
      }
      const labels = tests.map((test) => test.label);
      expect.equal('tests.map((test) => test.label)', labels, [
        'case 0: 7',
        'case 1: 0',
        'case 2: 7',
      ]);
    },
  },
  {
    name: 'The runner hands each test a fresh, prepared suite',
    step: 2,
    run({ Suite, run }, expect) {
      const seen: Suite[] = [];
      const data: number[][] = [];
      const tests = ['first', 'second'].map((label) =>
        labelled(label, function () {
          seen.push(this);
          data.push([...this.data]);
        }),
      );
      run(tests, () => new Suite());
      if (!seen.every((suite) => suite instanceof Suite)) {
        expect.fail(
          'The runner called a test without a `Suite` as its `this`.',
        );
      }
      if (seen.length !== 2) {
        expect.fail(
          `Two tests should make 2 runs in all, but made ${seen.length}.`,
        );
      }
      if (new Set(seen).size !== 2) {
        expect.fail(`Both tests ran on the same suite.`);
      }
      expect.equal('suites.map((suite) => suite.data)', data, [
        [1, 2, 3],
        [1, 2, 3],
      ]);
    },
  },
  {
    name: 'The runner uses the suites from `create`',
    step: 2,
    run({ Suite, run }, expect) {
      const create = (): Suite => {
        const suite = new Suite();
        suite.setUp = () => {
          suite.data = [4, 0];
        };
        return suite;
      };
      const report = run(new Suite().tests([4, 1, 0]), create);
      expect.equal('run(tests, create)', report, [
        'case 0: 4 ok',
        'case 1: 1 failed',
        'case 2: 0 ok',
      ]);
    },
  },
  {
    name: 'A test fails only if it throws',
    step: 2,
    run({ Suite, run }, expect) {
      const tests = [
        labelled('throws', () => {
          throw new TypeError('Broken');
        }),
        labelled('returns false', () => false),
      ];
      const report = run(tests, () => new Suite());
      expect.equal('run(tests, create)', report, [
        'throws failed',
        'returns false ok',
      ]);
    },
  },
  {
    name: 'A test cannot be called without a suite',
    step: 3,
    uses: ['Suite'],
    setup: 'const [test] = new Suite().tests([1]);',
    types: [
      { expression: 'test.label', is: 'string' },
      { accepts: 'test.call(new Suite())' },
      { refuses: 'test()' },
      { refuses: 'test.call(42)' },
      { refuses: 'test.call({})' },
    ],
  },
]);
