import { expect, test, vi } from 'vitest';
import { htmlAfterPrediction } from '../../shared/lesson.ts';
import { pageText } from '../verify/page-text.ts';
import { loadCourse } from './course.ts';
import { writeCourse } from './fixtures/course.ts';
import { CHECKS, STARTER, TASK, WITH_STEPS, withTask } from './fixtures/steps.ts';

vi.setConfig({ testTimeout: 120_000 });

const load = async (changes) => (await loadCourse(writeCourse(changes))).lessons[0];
const task = (from, to) => withTask(TASK.replace(from, to));
const checks = (from, to) => ({ 'checks.ts': CHECKS.replace(from, to) });
const starter = (from, to) => ({ 'starter.ts': STARTER.replace(from, to) });

test('the steps and Going further are split off the prose', async () => {
  const lesson = await load(WITH_STEPS);
  expect(lesson.afterHtml.trim()).toMatch(/<p>Do sums\.<\/p>$/);
  expect(lesson.task.stepsHtml).toEqual([
    'Export <code translate="no">add</code>.',
    'Export <code translate="no">negate</code>.',
  ]);
  expect(lesson.task.closingHtml.trim()).toBe('<p>Keep both short.</p>');
  expect(lesson.task.furtherHtml).toMatch(/^<h3 id="going-further">.*zero/s);
  expect(lesson.checks.specs.map(({ step }) => step)).toEqual([1, 2, 'further']);
});

test('without steps in its checks, a task with a list and a heading stays whole', async () => {
  const lesson = await load({ ...withTask(TASK), 'starter.ts': STARTER });
  expect(lesson.task).toBeUndefined();
  expect(lesson.afterHtml).toMatch(/<ol>.*Going further/s);
});

const WILD =
  '\n\n## In the wild\n\n1. A [package](#in-the-wild) adds.\n\n### More\n\nIt negates.\n';

test.each([
  ['with steps', WITH_STEPS],
  ['without steps', { 'starter.ts': STARTER }],
])(
  'In the wild follows the checks of a lesson %s, and changes nothing else',
  async (_name, files) => {
    const plain = await load({ ...files, ...withTask(TASK) });
    const lesson = await load({ ...files, ...withTask(TASK + WILD) });
    expect(plain.wildHtml).toBeUndefined();
    expect(lesson.wildHtml).toMatch(/^<h2 id="in-the-wild">.*It negates\.<\/p>$/s);
    for (const key of ['headings', 'beforeHtml', 'afterHtml', 'task']) {
      expect(lesson[key], key).toEqual(plain[key]);
    }
    expect(htmlAfterPrediction(lesson)).toBe(htmlAfterPrediction(plain) + lesson.wildHtml);
    expect(pageText(lesson).match(/^## (?:Checks|In the wild|Starter)$/gm)).toEqual([
      '## Checks',
      '## In the wild',
      '## Starter',
    ]);
  },
);

// prettier-ignore
test.each([
  ['a check without a step', checks('step: 2,', ''), /checks\.ts: the check "It negates" has no `step`/],
  ['a step that is no number', checks('step: 2', 'step: "2"'), /check 2: step: give the number/],
  ['a step without a check', checks('step: 2', 'step: 1'), /checks\.ts: Step 2 has no check/],
  ['a check of no step', checks('step: 2', 'step: 3'), /"It negates" belongs to "Step 3", but .* ends at step 2/],
  ['a step without a mark', starter('Step 2:', 'Step 2'), /starter\.ts: Step 2 has no mark/],
  ['a mark of no step', starter('Step 2', 'Step 7'), /starter\.ts:3: This line marks "Step 7"/],
  ['a mark in the solution', { 'solution.ts': STARTER }, /solution\.ts:1: Remove the mark/],
  ['no Going further', task(/###.*/s, ''), /"Zero" belongs to .* no "### Going further"/],
  ['an empty Going further', task('Export `zero`.', ''), /md:41: "### Going further" is empty/],
  ['another heading', task('Going further', 'Going Further'), /md:41: The only heading/],
  ['no list', task(/\d\. /g, '- '), /md:32: .*needs a numbered list/],
  ['two lists', task('2. ', '\nThen:\n\n2. '), /md:40: .*second numbered list/],
  ['a list from 0', task('1. ', '0. '), /md:36: Number the steps from 1/],
  ['an empty In the wild', withTask(`${TASK}\n\n## In the wild`), /md:\d+: "## In the wild" is empty/],
  ['an empty task before In the wild', withTask(WILD), /md:32: "## Your task" is empty/],
  ['another section after the task', withTask(`${TASK}${WILD}\n## Notes`), /Only "## In the wild" may follow/],
  ['an unlabelled answer', { 'answers/a.ts': '1;' }, /a\.ts:1: Start this file with a comment/],
])('%s is reported with its file and its fix', async (_name, changes, message) => {
  await expect(load({ ...WITH_STEPS, ...changes })).rejects.toThrow(message);
});
