import { expect, test, vi } from 'vitest';
import { lessonAt, withProse, writeCourse } from '../build/fixtures/course.ts';
import { listLessons } from '../build/folders.ts';
import { lessonConstructs } from './publish.ts';
import { enforce, reviewConstructs } from './review.ts';

vi.setConfig({ testTimeout: 60_000 });

const row = (id, lesson, covers, hard = false) =>
  `- ${JSON.stringify({ id, typescript: `${id} code`, python: 'p', explanation: 'A `b`.', lesson, covers, hard })}\n`;
const BASICS = row('basics', 'sums', ['numeric-literal']);
const PLAIN = { 'predict.ts': '1;', 'starter.ts': '// Step 1: go\n1;', 'solution.ts': '1;' };

/** Reviews `middle`, which stands between `sums` and `last`. */
function review(files, rows = '') {
  const root = writeCourse(PLAIN, {
    'constructs.yaml': BASICS + rows,
    ...lessonAt('01-basics/02-middle', { ...PLAIN, ...files }),
    ...lessonAt('01-basics/03-last', PLAIN),
  });
  return reviewConstructs(listLessons(root)[1]);
}
const faults = async (files, rows?) =>
  (await review(files, rows)).faults.map((each) => each.message);
const NULLISH = '// #region a\n1;\n// #endregion\n1 ?? 2;';

test('a construct that is in no row, or comes too early, fails the build at its line', async () => {
  const unknown = await review({ 'examples/a.ts': NULLISH });
  expect(() => enforce([unknown])).toThrow(/a\.ts:4: No lesson teaches "\?\?"/);
  expect(await faults({ 'solution.ts': NULLISH }, row('or', 'last', ['??']))).toEqual([
    expect.stringMatching(
      /solution\.ts:4: "\?\?" \(or code\) is not taught until the lesson "last"/,
    ),
  ]);
  expect(await faults({ 'solution.ts': NULLISH }, row('or', 'sums', ['??']))).toEqual([]);
});

test('a lesson must show what it teaches, and code outside a shown region does not count', async () => {
  const showing = (region) =>
    faults(
      withProse(`::code{file="examples/a.ts"${region}}`, { 'examples/a.ts': NULLISH }),
      row('or', 'middle', ['??']),
    );
  expect(await showing('')).toEqual([]);
  expect(await showing(' region="a"')).toEqual([expect.stringContaining('never shows')]);
});

test('a mistake is scanned only when it is shown', async () => {
  const mistake = { 'mistakes/product.ts': NULLISH };
  expect(await faults(mistake)).toEqual([]);
  expect(await faults(withProse('::code{file="mistakes/product.ts"}', mistake))).toHaveLength(1);
});

test('a lesson without steps is only warned', async () => {
  const { faults, warnings } = await review({ 'starter.ts': NULLISH });
  expect([faults.length, warnings.length]).toEqual([0, 1]);
});

test.each([
  [row('basics', 'sums', ['??']), 'Two rows have the id "basics"'],
  [row('or', 'lost', ['??']), '"or" names no lesson'],
  [row('again', 'last', ['numeric-literal']), '"basics" and "again" both cover'],
])('a table with %s is refused', async (rows, message) => {
  await expect(review({}, rows)).rejects.toThrow(message);
});

test('a lesson links to five earlier hard rows, those of its starter first', async () => {
  const operators = ['+', '-', '*', '/', '%', '**'];
  const rows = operators.map((operator, index) => row(`op${index}`, 'sums', [operator], true));
  const files = {
    'starter.ts': '1 ** 2 ?? 3;',
    'examples/a.ts': '1 + 2 - 3 * 4 / 5 % 6;',
  };
  const { buildsOn, introduces } = await lessonConstructs(
    await review(files, rows.join('') + row('or', 'middle', ['??'], true)),
  );
  expect(buildsOn.map(({ id }) => id)).toEqual(['op0', 'op1', 'op2', 'op3', 'op5']);
  expect(introduces).toEqual([{ id: 'or', typescript: 'or code' }]);
});
