import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_STEPS } from '../shared/step.ts';
import { runBothWays } from './fixtures/compare.ts';
import { program, WORLD } from './fixtures/programs.ts';

/** For a longer search: `PROOF_RUNS=400 PROOF_SEED=7 npx vitest run src/trace/proof/generated`. */
const RUNS = Number(process.env.PROOF_RUNS ?? 40);
const SEED = Number(process.env.PROOF_SEED ?? 1);
const TIME_LIMIT_MS = RUNS * 3000;
const END = 'reached the end';
const FIRST_LINE = WORLD.split('\n').length;

test(
  'generated programs print the same traced and untraced',
  { timeout: 2 * TIME_LIMIT_MS },
  async () => {
    const total = { passed: 0, threw: 0, lines: 0, recordedWhole: 0 };
    const operations = new Set();
    const resolutions = new Set();

    const printsTheSame = fc.asyncProperty(program, async (text) => {
      const { traced, untraced, steps } = await runBothWays(`${WORLD}${text}\nlog('${END}');`);
      expect(untraced.at(-1)).toBe(END);
      expect(traced).toEqual(untraced);

      total.passed += untraced.filter((line) => line === 'passed').length;
      total.threw += untraced.filter((line) => line.startsWith('threw ')).length;
      total.lines += untraced.length;
      if (steps.length < MAX_STEPS) total.recordedWhole++;
      for (const step of steps.filter(({ range }) => range.start.line >= FIRST_LINE)) {
        operations.add(step.operation);
        resolutions.add(step.resolution?.how);
      }
    });
    await fc.assert(printsTheSame, {
      seed: SEED,
      numRuns: RUNS,
      interruptAfterTimeLimit: TIME_LIMIT_MS,
      markInterruptAsFailure: true,
    });

    // Agreement means little unless the programs did real work, and the tracer watched it.
    expect(total.passed).toBeGreaterThan(total.threw);
    expect(total.threw).toBeGreaterThan(0);
    expect(total.lines / RUNS).toBeGreaterThan(20);
    expect(total.recordedWhole / RUNS).toBeGreaterThan(0.9);
    expect([...operations]).toEqual(
      expect.arrayContaining([
        'read',
        'write',
        'delete',
        'in',
        'call',
        'define',
        'trap',
        'variable',
      ]),
    );
    expect([...resolutions]).toEqual(
      expect.arrayContaining(['value', 'accessor', 'trap', 'created', 'missing']),
    );
  },
);
