import { expect, test } from 'vitest';
import { describeChecks, describeProblems, describeRun } from './wording.ts';

const entry = (text, level = 'log') => ({ level, text, depth: 0 });
const run = (state, entries, rest = {}) =>
  describeRun({ state, entries, stale: false, notRunReasons: [], ...rest });

test('output is cut to its last few entries, without colour codes', () => {
  expect(run('done', [])).toBe('Done. Nothing was printed.');
  expect(run('done', [entry('\x1b[31mred\x1b[0m\n  text')])).toBe('Done. Printed: red text.');
  const texts = ['a', 'b', '', 'x'.repeat(5000)];
  expect(
    run(
      'done',
      texts.map((text) => entry(text)),
    ),
  ).toBe(`Done. Printed 4 entries, ending: b. Blank. ${'x'.repeat(100)}…`);
});

test('an error is its line and its message, in either language', () => {
  const thrown = entry('Uncaught RangeError: far\n    at f (main.ts:4:7)', 'error');
  expect(run('error', [entry('a'), thrown])).toBe('Error. Line 4: Uncaught RangeError: far.');
  const raised = entry(
    'Traceback (most recent call last):\n  File "main.py", line 9\n  File "main.py", line 2\nKeyError: 1\n',
    'error',
  );
  expect(run('error', [raised])).toBe('Error. Line 2: KeyError: 1.');
  const notRunReasons = [entry('SyntaxError: no\n    at main.ts:1:1', 'error')];
  expect(run('error', [thrown], { stale: true, notRunReasons })).toBe(
    'Error. Line 1: SyntaxError: no.',
  );
});

test('old output is not spoken, and a stop gives its reason', () => {
  expect(run('done', [entry('old')], { stale: true })).toBeUndefined();
  expect(run('paused', [entry('old')])).toBeUndefined();
  expect(run('stopped', [entry('Stopped.', 'system')])).toBe('Stopped.');
  expect(run('stopped', [entry('Too much.', 'system')])).toBe('Stopped. Too much.');
});

test('type errors are counted, and syntax errors left to the run', () => {
  const problem = (kind) => ({ kind, message: 'Wrong.', range: { start: { line: 3 } } });
  expect(describeProblems([problem('type'), problem('type')])).toBe(
    '2 type errors. Line 3: Wrong.',
  );
  expect(describeProblems([problem('syntax')])).toBeUndefined();
  expect(describeProblems([])).toBe('No type errors.');
});

test('checks are scored once all are in', () => {
  const check = (result, pending = false) => ({ name: '', pending, outcome: { result } });
  expect(describeChecks([check('pass'), check('pass', true)], true)).toBeUndefined();
  expect(describeChecks([check('pass'), check('fail')], true)).toBe('1 of 2 checks passing.');
  expect(describeChecks([check('pass')], false)).toBe('1 of 1 check passing.');
  expect(describeChecks([check('pass')], true)).toBe('1 of 1 check passing. Lesson completed.');
});

test('optional checks are no part of the score', () => {
  const check = (step, result) => ({ name: '', step, pending: false, outcome: { result } });
  const said = (further) => describeChecks([check(1, 'pass'), check('further', further)], true);
  expect(said('fail')).toBe('1 of 1 check passing. Lesson completed.');
  expect(said('pass')).toBe('1 of 1 check passing. Lesson completed. Going further is done.');
});
