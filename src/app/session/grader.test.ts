import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LatestWork } from '../../state/cancellation.ts';
import { fakeSandbox, LESSON, pass, useFakeClock } from './fixtures/fake-parts.ts';
import { Grader } from './grader.ts';

beforeEach(useFakeClock);
afterEach(() => vi.useRealTimers());

function setUp(lesson = LESSON) {
  const { jobs, start } = fakeSandbox();
  const onComplete = vi.fn();
  const answers = [];
  const types = { probe: () => new Promise((resolve) => answers.push(resolve)) };
  const grader = new Grader({ start, types, typesWanted: Promise.resolve(), onComplete });
  grader.use(lesson);
  const work = new LatestWork();
  const report = (event = { type: 'evaluated' }) =>
    grader.follow({ text: '' }, true, work.start())(event, { code: 'compiled' });
  const results = () =>
    grader.checks.get().map(({ pending, outcome }) => (pending ? 'pending' : outcome.result));
  return { grader, jobs, answers, onComplete, work, report, results };
}

test('checks wait for a gap in typing, and complete the lesson when all pass', async () => {
  const { grader, jobs, onComplete, report } = setUp();
  report();
  await vi.advanceTimersByTimeAsync(200);
  report();
  await vi.runAllTimersAsync();
  expect(jobs).toHaveLength(1);
  jobs[0].emit(pass(0));
  expect(onComplete).not.toHaveBeenCalled();
  jobs[0].emit(pass(1));
  await vi.runAllTimersAsync();
  expect(onComplete).toHaveBeenCalledWith('sample');
  expect([jobs[0].signal.aborted, grader.running.get()]).toEqual([true, false]);
});

test('a run that throws fails the checks without running them', async () => {
  const { grader, jobs, report } = setUp();
  report({ type: 'uncaught', text: 'Uncaught RangeError: early' });
  await vi.runAllTimersAsync();
  expect(jobs).toEqual([]);
  expect(grader.checks.get()[0].outcome.message).toContain('RangeError: early');
});

test('a type check that answers after its run was cancelled is dropped', async () => {
  const spec = { kind: 'types', name: 'typed', uses: [], setup: '', claims: [] };
  const { answers, work, report, results } = setUp({ id: 'x', checks: { specs: [spec] } });
  report();
  await vi.runAllTimersAsync();
  work.cancel();
  answers[0]({ problems: [], types: {} });
  await vi.runAllTimersAsync();
  expect(results()).toEqual(['pending']);

  report();
  await vi.runAllTimersAsync();
  answers[1]({ problems: [], types: {} });
  await vi.runAllTimersAsync();
  expect(results()).toEqual(['pass']);
});

test('only the required checks are needed to complete the lesson', async () => {
  const specs = [1, 'further'].map((step) => ({ kind: 'behaviour', name: `${step}`, step }));
  const { jobs, onComplete, report } = setUp({ id: 'x', checks: { specs } });
  report();
  await vi.runAllTimersAsync();
  expect(onComplete).not.toHaveBeenCalled();
  jobs[0].emit(pass(0));
  expect(onComplete).toHaveBeenCalledWith('x');
});
