import { afterEach, expect, test, vi } from 'vitest';
import { after, LatestWork } from './cancellation.ts';

afterEach(() => vi.useRealTimers());

test('new work cancels the last, and work ends with its parent but not the other way', () => {
  const [parent, child] = [new LatestWork(), new LatestWork()];
  const first = child.start(parent.signal);
  const second = child.start(parent.signal);
  expect([first.aborted, second.aborted, parent.signal.aborted]).toEqual([true, false, false]);
  parent.cancel();
  expect(second.aborted).toBe(true);
  expect(child.start(AbortSignal.abort()).aborted).toBe(true);
});

test('a timer fires only while its signal stands', () => {
  vi.useFakeTimers();
  const work = new LatestWork();
  const fired = [];
  after(5, work.start(), () => fired.push('old'));
  after(5, work.start(), () => fired.push('new'));
  after(5, AbortSignal.abort(), () => fired.push('never'));
  vi.runAllTimers();
  expect(fired).toEqual(['new']);
});
