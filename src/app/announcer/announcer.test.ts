import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Announcer, GATHER_MS, PATIENCE_MS, TYPING_PAUSE_MS, type Report } from './announcer.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const report: Report = { busy: false, topics: { run: 'One.', checks: 'Failing.' } };
  const spoken: string[] = [];
  const announcer = new Announcer(
    () => report,
    (message) => spoken.push(message),
  );
  return { report, spoken, announcer };
}

test('says nothing until the reader acts, or after another page opens', () => {
  const { announcer, spoken } = setUp();
  announcer.changed();
  vi.runAllTimers();
  announcer.edited();
  announcer.sleep();
  announcer.changed();
  vi.runAllTimers();
  expect(spoken).toEqual([]);
});

test('is silent through typing, and speaks once after it', () => {
  const { announcer, report, spoken } = setUp();
  for (let key = 1; key <= 20; key += 1) {
    announcer.edited();
    report.topics.run = `Run ${key}.`;
    announcer.changed();
    vi.advanceTimersByTime(TYPING_PAUSE_MS - 1);
  }
  expect(spoken).toEqual([]);
  vi.runAllTimers();
  expect(spoken).toEqual(['Run 20. Failing.']);
});

test('says only what has changed, unless Run was pressed', () => {
  const { announcer, report, spoken } = setUp();
  for (const run of ['One.', 'One.', undefined, 'One.', 'Two.']) {
    report.topics.run = run;
    announcer.edited();
    vi.runAllTimers();
  }
  announcer.asked();
  vi.advanceTimersByTime(GATHER_MS);
  expect(spoken).toEqual(['One. Failing.', 'Two.', 'Two. Failing.']);
});

test('waits for slow results, but not for ever', () => {
  const { announcer, report, spoken } = setUp();
  Object.assign(report, { busy: true, topics: { run: 'Still running.' } });
  announcer.asked();
  vi.advanceTimersByTime(PATIENCE_MS);
  expect(spoken).toEqual([]);
  for (let tick = 0; tick < 20; tick += 1) {
    announcer.changed();
    vi.advanceTimersByTime(GATHER_MS);
  }
  Object.assign(report, { busy: false, topics: { run: 'Done.' } });
  announcer.changed();
  vi.runAllTimers();
  expect(spoken).toEqual(['Still running.', 'Done.']);
});
