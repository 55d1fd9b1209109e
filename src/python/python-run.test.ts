import { expect, test, vi } from 'vitest';
import { PythonRun } from './python-run.ts';

vi.stubGlobal('requestAnimationFrame', () => 1);
vi.stubGlobal('cancelAnimationFrame', () => {});

function create() {
  const jobs = [];
  let finishLoading;
  const start = (job, emit, signal) => jobs.push({ code: job.code, emit, signal });
  const run = new PythonRun((report) => {
    report({ loaded: 1, total: 2 });
    return new Promise((resolve) => (finishLoading = resolve));
  });
  return { run, jobs, loaded: () => (finishLoading(start), new Promise(setImmediate)) };
}

test('only the last text asked for while loading runs', async () => {
  const { run, jobs, loaded } = create();
  run.run('old');
  run.run('new');
  expect(run.progress.get()).toEqual({ loaded: 1, total: 2 });
  await loaded();
  expect(jobs.map(({ code }) => code)).toEqual(['new']);
  expect([run.view.get().state, run.progress.get()]).toEqual(['loading', undefined]);
  jobs[0].emit({ type: 'started' });
  expect(run.view.get().state).toBe('running');
});

test.each(['stop', 'markStale', 'clear'])('%s while loading cancels the run', async (action) => {
  const { run, jobs, loaded } = create();
  run.run('text');
  run[action]();
  await loaded();
  expect(jobs).toEqual([]);
  expect(run.view.get()?.state).toBe(action === 'clear' ? undefined : 'stopped');
});

test('an edit ends the run and dims it, and clearing forgets it', async () => {
  const { run, jobs, loaded } = create();
  run.markStale();
  expect(run.view.get()).toBeUndefined();
  run.run('text');
  await loaded();
  jobs[0].emit({ type: 'entry', entry: { level: 'log', text: 'a', depth: 0 } });
  run.markStale();
  expect(jobs[0].signal.aborted).toBe(true);
  expect(run.view.get()).toMatchObject({ state: 'stopped', stale: true });
  run.clear();
  run.run('other');
  expect(run.view.get()).toMatchObject({ state: 'loading', entries: [] });
});
