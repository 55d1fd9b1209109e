import { expect, test, vi } from 'vitest';
import { loadCourse } from './course.ts';
import { edited, lessonAt, withProse, writeCourse, type Files } from './fixtures/course.ts';

vi.setConfig({ testTimeout: 120_000 });

const raises = (entry: string) => edited('hints:', `raises: { ${entry} }\nhints:`);
const THROWS = { 'examples/a.ts': 'console.log(1); throw new RangeError("no");' };

// prettier-ignore
test.each<[string, Files, RegExp]>([
  ['an unknown key', edited('hints:', 'hnts:'), /lesson\.md:18: .*"hnts"\. Did you mean "hints"\?/],
  ['a nested unknown key', edited('correct:', 'corect:'), /md:14: "prediction.choices\[0\]".*"correct"\?/],
  ['a number for text', edited("'2'", '2'), /md:15: .*must be text.*quotes/],
  ['broken YAML', edited('A nudge.', '`a` nudge'), /md:18: This is not valid YAML.*quotes/],
  ['text lost to a comment', edited('A nudge.', 'A #private field'), /md:18: YAML drops "#private/],
  ['emphasis read as an alias', edited('A nudge.', '*Nudge*'), /md:18: .*leading "\*"/],
  ['one hint', edited('  - A nudge.\n', ''), /"hints" must have 2 to 3 items/],
  ['no correct choice', edited('true', 'false'), /exactly one choice/],
  ['no front matter', { 'lesson.md': 'Hello' }, /md:1: Start the file with front matter/],
  ['a missing file', { 'solution.ts': null }, /solution\.ts: This file is missing\. Add it/],
  ['no prediction code', { 'predict.ts': null }, /01-sums: .*predict\.ts or predict\.py/],
  ['a misnamed file', withProse('::code{file="orignal.py"}'), /md:30: .*mean "original\.py"/],
  ['a bad region', withProse('::code{file="original.py" region="x"}'), /md:30: .*no region "x"/],
  ['an open region', { 'starter.ts': '1;\n// #region a\n2;' }, /starter\.ts:2: Close the region/],
  ['a fenced block', withProse('```ts\n1\n```'), /md:30: Fenced .*::code/],
  ['an unknown directive', withProse('::ouput{file="a"}'), /md:30: .*mean "output"/],
  ['a broken directive', withProse('::code{file="a"'), /md:30: This directive cannot be read/],
  ['a second prediction', withProse('::prediction'), /md:30: Write "::prediction" once/],
  ['no prediction', edited('::prediction', ''), /Put a "::prediction" line/],
  ['a bare dunder', withProse('Use __get__.'), /md:30: .*backticks/],
  ['a wrong prediction', { 'predict.ts': 'console.log(7);' }, /lesson\.md: .*really prints:\n +7\n/s],
  ['a syntax error', { 'starter.ts': '// #region a\n1;\n// #endregion\nlet = ;' }, /starter\.ts:4: SyntaxError/],
  ['an unexpected throw', THROWS, /a\.ts: It raised RangeError.*examples\/a\.ts: RangeError/],
  ['another error', { ...THROWS, ...raises('examples/a.ts: TypeError') }, /RangeError, not TypeError/],
  ['no error', raises('original.py: KeyError'), /original\.py: .*raised nothing/],
  ['an unknown file that raises', raises('origin.py: KeyError'), /lesson\.md: "raises" lists/],
  ['a broken link', withProse('[a](lesson:sum)'), /md:30: Broken link.*mean "sums"/],
  ['a broken fragment', withProse('[a](lesson:sums#task)'), /md:30: .*no heading "task"/],
  ['a link to nowhere', withProse('[a](other.md)'), /md:30: Broken link "other\.md"/],
  ['no task', edited('## Your task', '## Task'), /lesson\.md: The last section must be/],
  ['no mistakes', { 'mistakes/product.ts': null }, /mistakes: .*at least one mistake/],
  ['an unlabelled mistake', { 'mistakes/product.ts': '1;' }, /product\.ts:1: .*Fails with/],
  ['a code page', { 'checks.ts': Buffer.from('\n// café', 'latin1') }, /checks\.ts: Line 2 is not UTF-8/],
])('%s is reported with its file and its fix', async (_name, changes, message) => {
  await expect(loadCourse(writeCourse(changes))).rejects.toThrow(message);
});

test.each<[string, Files, RegExp]>([
  ['a repeated id', lessonAt('01-basics/02-sums'), /02-sums: The id "sums" is taken by .*01-sums/],
  ['an unnumbered folder', lessonAt('01-basics/sums'), /sums: Name this folder with a number/],
  ['a bad chapter', { '01-basics/chapter.yaml': 'title: A' }, /yaml:1: "summary" is missing/],
])('%s is reported', async (_name, others, message) => {
  await expect(loadCourse(writeCourse({}, others))).rejects.toThrow(message);
});

test('a file listed under raises shows its error as output', async () => {
  const root = writeCourse({ ...raises('original.py: KeyError'), 'original.py': '{}[1]' });
  expect((await loadCourse(root)).lessons[0]!.python.output).toMatch(/KeyError: 1$/);
});
