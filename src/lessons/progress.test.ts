import { expect, test } from 'vitest';
import { nextLesson } from './progress.ts';

const lessons = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];

test.each([
  ['', undefined, 'a'],
  ['', 'b', 'b'],
  ['b', 'b', 'c'],
  ['bc', 'b', 'a'],
  ['a', 'gone', 'b'],
  ['abc', 'c', undefined],
])('with "%s" done and %s last open, %s comes next', (done, lastVisited, expected) => {
  expect(
    nextLesson({ primer: [], questions: lessons }, { completed: new Set(done), lastVisited })?.id,
  ).toBe(expected);
});

test.each([
  ['a newcomer', '', undefined, 'x'],
  ['a reader in chapter 0', 'x', 'x', 'y'],
  ['a reader at its end', 'y', 'y', 'a'],
  ['a reader who skipped it', '', 'a', 'a'],
  ['a reader who left it half done', 'xbc', 'c', 'a'],
  ['progress from before it existed', 'a', undefined, 'b'],
  ['progress whose last lesson is gone', '', 'gone', 'a'],
  ['a reader who only looked something up in it', 'a', 'y', 'b'],
  ['a reader who went back to work through it', 'ax', 'x', 'y'],
  ['a reader who has answered every question', 'abc', 'c', undefined],
])('with a chapter 0, the next lesson suits %s', (_who, done, lastVisited, expected) => {
  const parts = { primer: [{ id: 'x' }, { id: 'y' }], questions: lessons };
  expect(nextLesson(parts, { completed: new Set(done), lastVisited })?.id).toBe(expected);
});
