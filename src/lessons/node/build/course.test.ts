import { expect, test, vi } from 'vitest';
import { listLessons, loadCourse, loadLesson, readExamples, readMistakes } from './course.ts';
import { LESSON, lessonAt, withProse, writeCourse, type Files } from './fixtures/course.ts';

vi.setConfig({ testTimeout: 120_000 });

const folderOf = (changes?: Files) => listLessons(writeCourse(changes))[0]!;
const load = (changes?: Files) => loadLesson(folderOf(changes));

test('a folder becomes a lesson, with the output of its files', async () => {
  const lesson = await load();
  expect(lesson).toMatchObject({
    id: 'sums',
    chapterId: 'basics',
    title: 'Café sums',
    questionHtml: 'Why is <code translate="no">1 + 1</code> <em>two</em>?',
    hintsHtml: ['<p>A nudge.</p>', '<p>Nearly the answer.</p>'],
    phrases: [{ python: '__add__', noteHtml: 'There is no <code translate="no">+</code> hook.' }],
    prediction: { language: 'typescript', choices: [{ correct: true }, { correct: false }] },
    python: { output: 'café 2', version: expect.stringMatching(/^3\.14\.\d+$/) },
    headings: [
      { id: 'why-it-happens', text: 'Why it happens' },
      { id: 'your-task', text: 'Your task' },
    ],
  });
  expect(lesson.beforeHtml).toMatch(
    /^<figure class="code" data-language="python" data-file="original.py"><figcaption><span translate="no">Python<\/span><\/figcaption><pre tabindex="0" translate="no"><code><span class="line" style="--indent:0">/,
  );
  expect(lesson.beforeHtml).toContain(
    `<figcaption>Output of Python ${lesson.python.version}</figcaption><pre tabindex="0" translate="no"><samp>café 2</samp>`,
  );
  expect(lesson.afterHtml).toMatch(/^<h2 id="why-it-happens">/);
  expect(lesson.starter.compiled.code).toContain('const add = (a        ) => a');
});

test('a course is in numeric order, ignores stray files and resolves links', async () => {
  const root = writeCourse(withProse('[a](lesson:tenth#your-task) [b][b]\n\n[b]: lesson:second'), {
    '.DS_Store': 'x',
    '01-basics/01-sums/mistakes/._product.ts': '\0',
    ...lessonAt('01-basics/10-tenth'),
    ...lessonAt('01-basics/2-second'),
  });
  const { chapters, lessons } = await loadCourse(root);
  expect(chapters).toMatchObject([
    { id: 'basics', title: 'Basics', lessons: [{ id: 'sums' }, { id: 'second' }, { id: 'tenth' }] },
  ]);
  expect(lessons[0]!.afterHtml).toContain(
    '<a href="../tenth/#your-task">a</a> <a href="../second/">b</a>',
  );
});

test('prose that looks like a directive or HTML stays text', async () => {
  const { afterHtml } = await load(
    withProse('a:b, {x: 1}, :c[d] and Array<T>\n\n<script>x</script>'),
  );
  expect(afterHtml).toContain('<p>a:b, {x: 1}, :c[d] and Array&#x3C;T></p>');
  expect(afterHtml).toContain('<p>&#x3C;script>x&#x3C;/script></p>');
});

test('regions are dedented, and markers are never shown', async () => {
  const cure = 'if x := 1:\n    # region cure\n    if x:\n        pass\n    # endregion\n';
  const prose = '::code{file="examples/a.py" region="cure"}\n\n::code{file="examples/a.py"}';
  const { afterHtml } = await load(withProse(prose, { 'examples/a.py': cure }));
  const blocks = [...afterHtml.matchAll(/<code><span(.*?)<\/code>/gs)];
  expect(blocks.map(([block]) => block.replace(/<.*?>/g, ''))).toEqual([
    'if x:\n    pass',
    'if x := 1:\n    if x:\n        pass',
  ]);
});

test('output is escaped, and its ANSI styles are drawn', async () => {
  const starter = String.raw`console.log('\x1b[1m<b>\x1b[0m!');`;
  const lesson = await load(withProse('::output{file="starter.ts"}', { 'starter.ts': starter }));
  expect(lesson.afterHtml).toMatch(/<samp><span style="font-weight:\w+">&lt;b&gt;<\/span>!</);
});

test('examples and mistakes can be read for further tests', async () => {
  const folder = folderOf({ 'examples/unshown.ts': 'console.log({ a: 1 });' });
  expect(await readExamples(folder)).toEqual([
    { file: 'predict.ts', text: LESSON['predict.ts'], output: '11' },
    { file: 'examples/unshown.ts', text: 'console.log({ a: 1 });', output: '{ a: 1 }' },
  ]);
  expect(readMistakes(folder)).toEqual([
    { file: 'mistakes/product.ts', text: LESSON['mistakes/product.ts'], failsWith: 'should be 3' },
  ]);
});

test.each<[string, (text: string) => string | Uint8Array]>([
  ['a BOM and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16 LE and a BOM', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE and no BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
])('files saved with %s give the same lesson', async (_name, save) => {
  const saved = Object.entries(LESSON).map(([file, text]) => [file, save(text)]);
  expect(await load(Object.fromEntries(saved))).toEqual(await load());
});
