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
  expect(nextLesson(lessons, { completed: new Set(done), lastVisited })?.id).toBe(expected);
});
