import { expect, test, vi } from 'vitest';
import { findStep, parseStepAddress } from '../shared/step-address.ts';
import { MAX_FOLDED_STEPS, MAX_PACKAGE_STEPS } from '../shared/step.ts';
import { runInNode } from '../node/run-in-node.ts';
import { anchorOf, rowsOf } from '../view/rows.ts';
import { expressionOf, sentenceOf } from '../view/wording.ts';
import { runBothWays } from './fixtures/compare.ts';
import { PACKAGE_PROGRAMS } from './fixtures/packages.ts';

vi.setConfig({ testTimeout: 60_000 });

const runs = {};
const run = (name) => (runs[name] ??= runBothWays(PACKAGE_PROGRAMS[name]));
const listed = (steps, ...opened) =>
  rowsOf(steps, { filter: '', withRoutine: false, withVariables: true, opened: new Set(opened) });
const outline = (rows) => rows.map(({ step, depth }) => '  '.repeat(depth) + expressionOf(step));
const indexOf = (steps, address) => findStep(steps, parseStepAddress(address));
const stepAt = (steps, address) => steps[indexOf(steps, address)];

test.each(Object.keys(PACKAGE_PROGRAMS))(
  'a program that uses %s prints the same traced, and the package’s steps fold',
  async (name) => {
    const { traced, untraced, steps } = await run(name);
    expect(traced).toEqual(untraced);
    expect(untraced[0]).not.toMatch(/^Uncaught/);
    expect(steps.some((step) => step.package === name)).toBe(true);
    steps.forEach((step, index) => {
      if (step.package === undefined) return;
      const anchor = steps[anchorOf(steps, index)];
      expect(anchor).toMatchObject({ range: step.range, routine: false, runs: expect.any(String) });
    });
    const rows = listed(steps);
    expect(rows.filter(({ step }) => step.package !== undefined)).toEqual([]);
    if (process.env.TRACE_COUNTS)
      console.log(`${name}: ${rows.length} rows, ${steps.length} steps`);
  },
);

test('chalk’s styles are getters on a prototype, which store what they build', async () => {
  const { steps } = await run('chalk');
  expect(sentenceOf(steps[0])).toBe(
    'Reading chalk.red ran a getter 1 prototype up, on createChalk.prototype, and the result was [Function: builder]. It ran code in chalk.',
  );
  expect(sentenceOf(stepAt(steps, 'call.bold'))).toMatch(
    /^Calling chalk\.red\.bold\(\) ran a getter 1 prototype up, on proto #1, .*stop/,
  );
  expect(listed(steps, 0).map(({ step }) => sentenceOf(step))).toContainEqual(
    expect.stringMatching(/^Inside chalk, defining chalk\.red .* hiding the one on createChalk/),
  );
  expect(stepAt(steps, 'call.red').resolution).toEqual({ how: 'value', at: 0 });
});

test('immer’s recipe stays in sight, and the traps that push fires fold under it', async () => {
  const { steps } = await run('immer');
  expect(outline(listed(steps)).slice(0, 3)).toEqual([
    'produce()',
    '  draft.tags',
    '  draft.tags.push()',
  ]);
  const push = indexOf(steps, 'call.push');
  expect(sentenceOf(steps[push])).toBe(
    'Calling draft.tags.push() fired the get trap of the proxy, which did not forward, and the result was 2. It ran code in immer.',
  );
  const traps = listed(steps, push).filter(({ step }) => step.operation === 'trap');
  expect(traps.map(({ step }) => `${step.package} ${step.resolution.trap} ${step.key}`)).toEqual([
    'immer get length',
    'immer set 1',
    'immer set length',
  ]);
});

test('Vue’s proxy has the user’s name, and its handler inherits the trap', async () => {
  const { steps } = await run('@vue/reactivity');
  const read = stepAt(steps, 'read.count');
  expect(sentenceOf(read)).toBe(
    'Reading state.count fired the get trap of the proxy, which forwarded to the target, and the result was 1. It ran code in @vue/reactivity.',
  );
  expect(read.chain.map(({ name }) => name)).toEqual([
    'state',
    'target of state',
    'Object.prototype',
  ]);
  expect(read.chain[0].handler.members[0]).toMatchObject({
    key: 'get',
    preview: 'from BaseReactiveHandler.prototype',
  });
  expect(outline(listed(steps)).slice(0, 5)).toEqual([
    'reactive()',
    'computed()',
    'effect()',
    '  double.value',
    '    state.count',
  ]);
  // Vue's own read of `count` on the target does not move the user's addresses.
  expect(stepAt(steps, 'read.count.2').range.start.line).toBe(5);
});

test('packages use up their own allowance, and later steps are still true', async () => {
  const { steps, truncated } = await runInNode(
    `import { reactive } from '@vue/reactivity';
     const state = reactive({ list: Array.from({ length: 500 }, (_, n) => n), last: 0 });
     JSON.stringify(state);
     for (let n = 1; n <= 400; n++) state.last = n;`,
    { traced: true },
  );
  expect(truncated).toBe(false);
  expect(steps.filter((step) => step.package)).toHaveLength(MAX_PACKAGE_STEPS);
  const rows = listed(steps);
  expect(rows[1]).toMatchObject({
    folded: MAX_FOLDED_STEPS,
    step: { key: 'stringify', abridged: true },
  });
  expect(rows.at(-1)).toMatchObject({
    folded: 0,
    step: { result: '400', runs: '@vue/reactivity', resolution: { trap: 'set', forwarded: true } },
  });
});

test('an object that the user reaches but never names goes by its class', async () => {
  expect(stepAt((await run('zod')).steps, 'read.issues').receiver).toMatch(/^ZodError #\d+$/);
  expect(expressionOf(stepAt((await run('node:events')).steps, 'call.Door'))).toBe('new Door()');
});
