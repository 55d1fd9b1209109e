import { afterEach, expect, test, vi } from 'vitest';
import { createStore } from '../../state/store.ts';
import { watchNoticeableWork } from './noticeable-work.ts';

afterEach(() => vi.useRealTimers());

function watch() {
  vi.useFakeTimers();
  const busy = createStore(false);
  const text = createStore('');
  const shown = createStore(false);
  const changes = [];
  shown.subscribe(() => changes.push(shown.get()));
  watchNoticeableWork(busy, text, shown.set);
  const type = (pause) => {
    text.set(`${text.get()}x`);
    busy.set(true);
    vi.advanceTimersByTime(pause);
  };
  return { busy, changes, type };
}

test('typing shows no work, even when the runs follow each other with no gap', () => {
  const { busy, changes, type } = watch();
  for (const pause of [100, 300, 100, 650, 100, 650]) type(pause);
  busy.set(false);
  vi.runAllTimers();
  expect(changes).toEqual([]);
});

test('lasting work shows, stays through typing, and ends at once', () => {
  const { busy, changes, type } = watch();
  busy.set(true);
  vi.advanceTimersByTime(200);
  expect(changes).toEqual([true]);
  type(100);
  expect(changes).toEqual([true]);
  busy.set(false);
  expect(changes).toEqual([true, false]);
});

test('a run that changes nothing is not reported, since React would keep each report', () => {
  const busy = createStore(false);
  const report = vi.fn();
  watchNoticeableWork(busy, createStore(''), report);
  for (const working of [true, false, true, false]) busy.set(working);
  expect(report.mock.calls).toEqual([[false]]);
});

test('an endless loop that was typed shows once the typing pauses', () => {
  const { changes, type } = watch();
  type(800);
  expect(changes).toEqual([true]);
});
