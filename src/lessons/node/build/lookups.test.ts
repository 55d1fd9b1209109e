import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { readLink } from '../../../share/link.ts';
import { htmlToText } from '../verify/page-text.ts';
import { loadCourse } from './course.ts';
import { openExamples } from './examples.ts';
import { withProse, writeCourse } from './fixtures/course.ts';
import { linkToStep } from './trace-link.ts';

vi.setConfig({ testTimeout: 180_000 });

const FILES = {
  'original.py': 'class A:\n    x = "<b>"\n\nprint(A().x)\n',
  'examples/a.ts': 'const a = Object.create({ x: "<b>" });\nconsole.log(1 < 2, a.x);\n',
};
const load = (prose, others?) => loadCourse(writeCourse(withProse(prose, FILES), others));

test('a lookup is drawn in both languages, and each half links to its step', async () => {
  const course = await load(
    '::lookup{typescript="examples/a.ts#read.x" python="original.py#read.x"}',
  );
  const html = course.lessons[0].afterHtml;
  const [, python, typescript] = html.split('class="lookup-half"');
  expect(python).toContain('print(<mark>A().x</mark>)');
  expect(python).toContain('href="../sums/?trace=python.read.x"');
  expect(typescript).toContain('console.log(1 &lt; 2, <mark>a.x</mark>);');
  for (const half of [python, typescript])
    expect(half).toMatch(/data-lit[^>]*><span>x: .{1,6}&lt;b&gt;/);
  expect(html).not.toContain('<b>');

  const link = new URL(/href="(.+?)"/.exec(typescript)[1], 'https://example.org/lessons/sums/');
  expect(link.pathname + link.search).toBe('/lessons/sums/?trace=read.x');
  expect(readLink(link).shared.text).toBe(FILES['examples/a.ts']);
  expect(htmlToText(html)).toContain('a.x');
  expect(htmlToText(html)).not.toContain('x: ');
});

// prettier-ignore
test.each([
  ['[a](trace:original.py#read.y)', /md:30: Broken link.*original\.py has no step "read\.y"\. Did you mean "read\.x"/],
  ['[a](trace:examples/a.ts#read.x.2)', /md:30: .*no step "read\.x\.2"\. It has only 1 of "read\.x"/],
  ['[a](trace:examples/a.ts#look.x)', /md:30: .*"look\.x" is not the name of a step/],
  ['[a](trace:orignal.py#read.x)', /md:30: .*no file "orignal\.py".*mean "original\.py"/],
  ['::lookup{python="original.py#write.x"}', /md:30: The trace of original\.py has no step "write\.x"/],
  ['::lookup{python="original.py"}', /md:30: "original\.py" names no step/],
  ['::lookup{python="examples/a.ts#read.x"}', /md:30: examples\/a\.ts belongs under "typescript"/],
  ['::lookup', /md:30: Name a step/],
  ['[a](reference:rules)', /md:30: .*no page "reference\/rules"/],
])('%s fails the build', async (prose, message) => {
  await expect(load(prose)).rejects.toThrow(message);
});

test('an article and a lesson link to each other, and its Python opens in the playground', async () => {
  const { lessons, articles } = await load('[a](reference:rules#first)', {
    'reference/rules/page.md':
      '---\ntitle: On `x`\nsummary: Rules.\n---\n## First\n[a](lesson:sums) [b](trace:a.py#read.x)',
    'reference/rules/a.py': FILES['original.py'],
  });
  expect(lessons[0].afterHtml).toContain('href="../../reference/rules/#first"');
  const [back, trace] = [...articles[0].html.matchAll(/href="(.+?)"/g)].map(
    ([, href]) => new URL(href, 'https://example.org/reference/rules/'),
  );
  expect(back.pathname).toBe('/lessons/sums/');
  expect(trace.pathname + trace.search).toBe('/play/?trace=python.read.x');
  expect(readLink(trace).shared.python).toEqual({ text: FILES['original.py'], shown: true });
});

const ARTICLE = fileURLToPath(new URL('../../../../lessons/reference/lookup', import.meta.url));

/** By the anchor of a heading: how each lookup that is drawn under it must end, and on what. */
// prettier-ignore
const BRANCHES = {
  'getattribute': [{ how: 'hook', hook: '__getattribute__', forwarded: true, on: 'Loud' }],
  'data-descriptor': [{ how: 'descriptor', data: true, on: 'Point', lost: ['outranked'] }],
  'instance': [{ how: 'value', on: 'obj', lost: ['hidden'] }],
  'non-data-descriptor': [{ how: 'descriptor', type: 'function', data: false, on: 'Point' }],
  'class-value': [{ how: 'value', at: 3, on: 'Right' }],
  'getattr': [{ how: 'hook', hook: '__getattr__', on: 'Anything', lost: [] }],
  'fall-through': [{ how: 'hook', hook: '__getattr__', on: 'Point', lost: ['raised'] }],
  'attribute-error': [{ how: 'missing', threw: expect.stringMatching(/^AttributeError/) }],
  'metaclass': [{ how: 'value', on: 'Meta' }],
  'trap': [{ how: 'trap', trap: 'get', forwarded: false, on: 'obj' }],
  'no-trap': [{ how: 'value', on: 'target' }],
  'own-value': [{ how: 'value', on: 'obj' }],
  'getter': [{ how: 'accessor', ran: true, on: 'Point.prototype' }],
  'prototype': [{ how: 'value', on: 'defaults' }],
  'undefined': [{ how: 'missing', threw: undefined }],
  'assigning': [{ how: 'created', hides: 1 }, { how: 'created', hides: 1 }],
};

test('each example of "How obj.x is found" takes the branch that it illustrates', async () => {
  const place = { id: 'reference/lookup', examples: openExamples(ARTICLE, {}) };
  const found = {};
  for (const section of readFileSync(join(ARTICLE, 'page.md'), 'utf8').split(/^#+ /m)) {
    for (const [, written] of section.matchAll(/(?:python|typescript)="(.+?)"/g)) {
      const { source, steps, index } = await linkToStep(written, place, Error);
      expect(section).toContain(`::code{file="${source.file}"}`);
      const { resolution, chain, threw, passedOver = [] } = steps[index];
      const [on, lost] = [chain[resolution.at]?.name, passedOver.map(({ why }) => why)];
      (found[/\{#(.+?)\}/.exec(section)[1]] ??= []).push({ ...resolution, on, lost, threw });
    }
  }
  expect(Object.keys(found)).toEqual(Object.keys(BRANCHES));
  expect(found).toMatchObject(BRANCHES);
});
