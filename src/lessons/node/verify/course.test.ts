import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { createNodeTypeService } from '../../../typecheck/node/service.ts';
import { listLessons, loadLesson } from '../build/course.ts';
import { writeCourse } from '../build/fixtures/course.ts';
import { REQUIRED, STARTER, WITH_STEPS } from '../build/fixtures/steps.ts';
import releasedAnchors from './fixtures/released-anchors.json';
import { pageText } from './page-text.ts';
import { verifyLesson } from './verify.ts';

vi.setConfig({ testTimeout: 180_000 });

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const service = createNodeTypeService();
const faultsOf = async (folder) => (await verifyLesson(service, folder)).faults;
const sums = (changes) => listLessons(writeCourse({ ...WITH_STEPS, ...changes }))[0];

test.each(listLessons(here('../../../../lessons')))('the lesson $id is sound', async (folder) => {
  expect(await faultsOf(folder)).toEqual([]);
});

test('every lesson has steps, and keeps the anchors that links may use', async () => {
  const anchors = {};
  for (const folder of listLessons(here('../../../../lessons'))) {
    const { task, beforeHtml, afterHtml } = await loadLesson(folder);
    expect(task, folder.id).toBeDefined();
    anchors[folder.id] = [...(beforeHtml + afterHtml).matchAll(/<h\d id="(.+?)"/g)].map(
      ([, id]) => id,
    );
  }
  for (const [id, released] of Object.entries(releasedAnchors)) {
    expect(anchors[id], id).toEqual(expect.arrayContaining(released));
  }
});

// The fixture is frozen: lessons written in this format must go on working.
test('a lesson without steps or answers is sound', async () => {
  const folder = { id: 'lazy-properties', chapterId: 'closures', path: here('fixtures/stepless') };
  expect(await faultsOf(folder)).toEqual([]);
  const lesson = await loadLesson(folder);
  expect(lesson.task).toBeUndefined();
  expect(pageText(lesson)).toContain('## Checks\n\n- Each property uses its own function and data');
});

test('the text of a page numbers its steps, and sets the optional checks apart', async () => {
  const text = pageText(await loadLesson(sums()));
  expect(text).toContain('1. Export `add`.\n2. Export `negate`.');
  expect(text).toMatch(/- Step 2: It negates\n\n## Checks of Going further \(optional\)\n\n- Zero/);
});

test('a done step, a mistake that completes and a wrong answer are each a fault', async () => {
  const folder = sums({
    'starter.ts': STARTER.replace('(a: number) => a', '(a: number) => -a'),
    'mistakes/one.ts': WITH_STEPS['mistakes/further-one.ts'],
    'answers/wrong.ts': `// It is wrong.\n${REQUIRED.replace('-a', 'a')}`,
    'answers/required-only.ts': `// It has a type error.\n${REQUIRED}const n: 1 = 2;`,
  });
  expect(await faultsOf(folder)).toEqual([
    'starter.ts: It passes every check of "Step 2".',
    expect.stringMatching(/^mistakes\/one\.ts: It passes every required check/),
    expect.stringMatching(/^answers\/required-only\.ts: Line 4: Type '2'/),
    expect.stringMatching(/^answers\/wrong\.ts: It negates: /),
  ]);
});

test('Going further needs an answer that leaves it out', async () => {
  expect(await faultsOf(sums({ 'answers/required-only.ts': null }))).toEqual([
    expect.stringMatching(/^answers\/required-only\.ts: This file is missing/),
  ]);
});
