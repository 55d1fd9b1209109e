import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Each test keeps its own label',
    run({ Suite }, expect) {
      const tests = [...new Suite().tests([7, 8, 7])];
      if (tests.length > 1 && tests[0] === tests[1]) {
        expect.fail(
          'The same function was yielded twice, so each label overwrote the last. Make a new function on every pass.',
        );
      }
      expect.equal(
        'the labels',
        tests.map((test) => test.label),
        ['case 0: 7', 'case 1: 8', 'case 2: 7'],
      );
    },
  },
  {
    name: 'A test checks its value on the suite that it is given',
    run({ Suite }, expect) {
      const origin = new Suite();
      let usedOrigin = false;
      origin.check = () => void (usedOrigin = true);
      const seen: string[] = [];
      for (const [index, test] of [...origin.tests([40, 50])].entries()) {
        const fresh = new Suite();
        fresh.data = [40, 50];
        fresh.check = (value) => void seen.push(`${index}: ${value}`);
        test.call(fresh);
      }
      if (usedOrigin) {
        expect.fail(
          'The test used the suite that generated it. An arrow function and `bind` both fix `this` too early.',
        );
      }
      expect.equal('the calls of check', seen, ['0: 40', '1: 50']);
    },
  },
  {
    name: 'The runner hands each test a fresh, prepared suite',
    run({ Suite, run }, expect) {
      const seen: (Solution.Suite | undefined)[] = [];
      const sizes: unknown[] = [];
      const tests = ['first', 'second'].map((label) =>
        Object.assign(
          function (this: Solution.Suite | undefined): void {
            seen.push(this);
            sizes.push(this?.data?.length);
          },
          { label },
        ),
      );
      run(tests, () => new Suite());
      if (seen.includes(undefined)) {
        expect.fail(
          'The runner called a test with no `this`. Pass the suite with `call`.',
        );
      }
      expect.equal('the number of different suites', new Set(seen).size, 2);
      expect.equal('the length of data in each test', sizes, [3, 3]);
    },
  },
  {
    name: 'Good values pass, and a bad one fails alone',
    run({ Suite, run }, expect) {
      const create = (): Solution.Suite => {
        const suite = new Suite();
        suite.setUp = () => void (suite.data = [4, 6]);
        return suite;
      };
      expect.equal(
        'the report',
        run(new Suite().tests([4, 1, 6]), create),
        ['case 0: 4 ok', 'case 1: 1 failed', 'case 2: 6 ok'],
      );
    },
  },
  {
    name: 'A test cannot be called without a suite',
    uses: ['Suite'],
    setup: 'const [test] = new Suite().tests([1]);',
    types: [
      { expression: 'test.label', is: 'string' },
      { accepts: 'test.call(new Suite())' },
      {
        refuses: 'test()',
        message: 'Give the call signature a `this` parameter.',
      },
      { refuses: 'test.call(42)' },
    ],
  },
]);
