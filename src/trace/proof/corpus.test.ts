import { describe, expect, test } from 'vitest';
import { MAX_STEPS } from '../shared/step.ts';
import { runBothWays } from './fixtures/compare.ts';
import { PRELUDE, readCorpus } from './fixtures/corpus.ts';

const END = 'reached the end';
const LAST_LINE = `console.log('${END}');`;
const FIRST_LINE = PRELUDE.split('\n').length;

/** These outlast the recording on purpose. Any other must fit, or its end would go untraced. */
const LONG = ['deep recursion', 'a stack overflow is caught, and the run goes on'];

describe('an awkward program prints the same traced and untraced', () => {
  test.each(readCorpus().map(({ name, text }) => [name, text]))('%s', async (name, text) => {
    const { traced, untraced, steps } = await runBothWays(`${PRELUDE}${text}\n;${LAST_LINE}`);
    expect(untraced.at(-1)).toBe(END);
    expect(untraced.length).toBeGreaterThan(1);
    expect(traced).toEqual(untraced);

    expect(steps.some(({ range }) => range.start.line >= FIRST_LINE)).toBe(true);
    if (!LONG.includes(name)) expect(steps.length).toBeLessThan(MAX_STEPS);
  });
});

describe('a run goes on unchanged when recording stops', () => {
  const work = `
    const o = spy('o', { n: 0, get g() { return this.n++; }, m(v) { return [this === o, v]; } });
    function* pause() { o.n += yield; }
    const paused = pause();
    paused.next();
    const filler = { n: 0 };`;
  const use = `log(o?.m(o.g), o[loud('n')]++, paused.next(1), { ...cell(1) }, 'n' in o);`;

  // Each margin makes the last step fall at a different place in the expression.
  test.each([0, 20, 40, 60, 80, 100])('%i steps before the limit', async (margin) => {
    const fill = `for (let i = 0; i < ${MAX_STEPS - margin}; i++) filler.n;`;
    const { traced, untraced, steps } = await runBothWays(
      [PRELUDE, work, fill, use, use, use, LAST_LINE].join('\n'),
    );
    expect(untraced.at(-1)).toBe(END);
    expect(traced).toEqual(untraced);
    expect(steps).toHaveLength(MAX_STEPS);
  });
});
