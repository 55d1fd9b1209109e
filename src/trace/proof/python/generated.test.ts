import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOOKS, LOSSES } from '../../shared/step.ts';
import { accountOfLog, accountOfSteps } from './fixtures/accounts.ts';
import { runBothWays } from './fixtures/compare.ts';
import { readLog } from './fixtures/log.ts';
import { printScene } from './fixtures/print-scene.ts';
import { scene } from './fixtures/scenes.ts';

/** For a longer search: `PROOF_RUNS=400 PROOF_SEED=7 npx vitest run src/trace/proof/python/generated`. */
const RUNS = Number(process.env.PROOF_RUNS ?? 25);
const SEED = Number(process.env.PROOF_SEED ?? 1);
const TIME_LIMIT_MS = 60_000 + RUNS * 3000;

test(
  'generated hierarchies print the same traced and untraced, and the steps match their log',
  { timeout: 2 * TIME_LIMIT_MS },
  async () => {
    const covered = new Set();
    let lookups = 0;

    const isTrue = fc.asyncProperty(scene, async (drawn) => {
      const { traced, untraced, steps, truncated } = await runBothWays(printScene(drawn));
      expect(untraced.raised, untraced.lines.at(-1)).toBeUndefined();
      expect(traced).toEqual(untraced);
      fc.pre(!truncated);

      const logged = accountOfLog(readLog(untraced.lines));
      expect(accountOfSteps(steps, logged)).toEqual(logged);

      lookups += logged.length;
      for (const { operation, key, via, ending, passedOver, parent } of logged) {
        const { how, hook, type, at, forwarded } = ending;
        const losses = passedOver.map((loss) => loss.split(' ').at(-1));
        const traits = [at?.split(' ')[0], forwarded && 'forwarded', parent && 'nested'];
        if (via === 'handover' && logged[parent].ending.forwarded === false) {
          if (logged[parent].key !== key) traits.push('handed over under another key');
        }
        for (const each of [operation, via, how, hook, type, ...losses, ...traits])
          covered.add(each);
      }
    });
    const details = await fc.check(isTrue, {
      seed: SEED,
      numRuns: RUNS,
      interruptAfterTimeLimit: TIME_LIMIT_MS,
      markInterruptAsFailure: true,
    });
    if (details.counterexample) {
      console.error(`The smallest program that fails:\n${printScene(details.counterexample[0])}`);
      throw details.errorInstance;
    }
    expect(details.failed).toBe(false);

    // Agreement means little unless the programs took every branch.
    expect(lookups / RUNS).toBeGreaterThan(15);
    const branches = [
      ...['read', 'write', 'delete', 'call', 'in', 'nested'],
      ...['forwarded', 'handed over under another key'],
      ...['getattr', 'setattr', 'hasattr', 'delattr', 'super()'],
      ...['value', 'descriptor', 'created', 'missing', 'instance', 'class', 'metaclass'],
      ...['property', 'slot', 'function', 'classmethod', 'staticmethod', 'cached_property'],
      ...['NonData', 'Data', 'GetDelete', 'SetOnly', ...HOOKS, ...LOSSES],
    ];
    expect(branches.filter((branch) => !covered.has(branch))).toEqual([]);
  },
);
