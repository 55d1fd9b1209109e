import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PythonRun } from '../../python/python-run.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { createStore } from '../../state/store.ts';
import { fakeStorage } from '../../storage/fixtures/fake-storage.ts';
import { Profile } from '../../storage/profile.ts';
import { SafeStorage } from '../../storage/safe-storage.ts';
import { fakeSandbox, LESSON, pass, useFakeClock } from './fixtures/fake-parts.ts';
import { Session } from './session.ts';

beforeEach(useFakeClock);
afterEach(() => vi.useRealTimers());

const settle = () => vi.advanceTimersByTimeAsync(1000);

/** Opens a tab. Tabs on one `backend` share their storage. */
async function openTab({ text = 'code', lesson = undefined, backend = fakeStorage() } = {}) {
  const { jobs, start } = fakeSandbox();
  const storage = backend.storage();
  const tracer = {
    view: createStore(undefined),
    run: vi.fn(() => tracer.view.set({ run: { state: 'running' } })),
    clear() {},
  };
  const downloads = [];
  const document = { key: 'play', origin: { text, options: DEFAULT_OPTIONS }, lesson };
  const session = new Session(document, {
    storages: { storage, tab: new SafeStorage() },
    profile: new Profile(storage),
    compiler: {
      loaded: true,
      warm() {},
      compile: async (snippet) =>
        snippet.text === 'for ('
          ? { ok: false, errors: [{ message: 'SyntaxError' }] }
          : { ok: true, code: snippet.text, mappings: '' },
    },
    start,
    types: { problems: async () => [] },
    python: new PythonRun(),
    loadTracer: () => new Promise((resolve) => downloads.push(() => resolve(tracer))),
    afterPaint() {},
  });
  session.open(document);
  await settle();
  const finishRun = () => ['evaluated', 'idle'].forEach((type) => jobs[0].emit({ type }));
  const state = () => session.runner.view.get().state;
  const opensPaused = async () => (await openTab({ text, lesson, backend })).state() === 'paused';
  return { session, jobs, tracer, downloads, backend, finishRun, state, opensPaused };
}

test('an edit ends the job of the text before it', async () => {
  const { session, jobs } = await openTab();
  session.code.edit('newer');
  await settle();
  expect(jobs.map(({ code, signal }) => [code, signal.aborted])).toEqual([
    ['code', true],
    ['newer', false],
  ]);
});

test('Stop with nothing running changes nothing', async () => {
  const { session } = await openTab({ text: 'for (', lesson: LESSON });
  const before = [session.runner.view.get(), session.grader.checks.get()];
  expect([before[0].state, session.busy.get()]).toEqual(['error', false]);
  session.stop();
  expect([session.runner.view.get(), session.grader.checks.get()]).toEqual(before);
});

test('Stop keeps checks that were waiting from starting', async () => {
  const { session, jobs, finishRun } = await openTab({ lesson: LESSON });
  finishRun();
  session.stop();
  await settle();
  expect(jobs).toHaveLength(1);
  expect(session.grader.checks.get()[0].outcome.message).toContain('was stopped');
});

test('Stop ends the worker of a check that loops, and keeps earlier results', async () => {
  const { session, jobs, finishRun, state } = await openTab({ lesson: LESSON });
  finishRun();
  await settle();
  jobs[1].emit(pass(0));
  expect(session.busy.get()).toBe(true);
  session.stop();
  expect([jobs[1].signal.aborted, session.busy.get(), state()]).toEqual([true, false, 'done']);
  expect(session.grader.checks.get().map(({ outcome }) => outcome.result)).toEqual([
    'pass',
    'fail',
  ]);
});

test.each([
  ['Stop', (session) => session.stop()],
  ['an edit with auto-run off', (session) => (session.setAutoRun(false), session.code.edit('b'))],
])('%s ends the wait for the tracer’s download', async (_, act) => {
  const { session, tracer, downloads, finishRun } = await openTab();
  finishRun();
  session.trace();
  act(session);
  downloads[0]();
  await settle();
  expect(session.tracing.view.get()).toMatchObject({ open: true, waiting: false });
  expect(tracer.run).not.toHaveBeenCalled();
});

test('code is marked as running until its checks have ended', async () => {
  const { jobs, finishRun, opensPaused } = await openTab({ lesson: LESSON });
  finishRun();
  await settle();
  expect(await opensPaused()).toBe(true);
  [0, 1].forEach((index) => jobs[1].emit(pass(index)));
  await settle();
  expect(await opensPaused()).toBe(false);
});

test('code is marked as running while it is traced', async () => {
  const { session, tracer, downloads, finishRun, opensPaused } = await openTab();
  finishRun();
  session.trace();
  downloads[0]();
  await settle();
  expect(await opensPaused()).toBe(true);
  tracer.view.set({ run: { state: 'done' } });
  expect(await opensPaused()).toBe(false);
});

test('code paused after a crash stays paused through edits, until Run', async () => {
  const { backend } = await openTab();
  const { session, jobs, state } = await openTab({ backend });
  session.code.edit('mended');
  await settle();
  expect([state(), jobs]).toEqual(['paused', []]);
  session.run();
  await settle();
  expect([jobs[0].code, session.notices.has('paused')]).toEqual(['mended', false]);
});

test('code that another tab was running resumes when that run ends', async () => {
  const first = await openTab();
  const second = await openTab({ backend: first.backend });
  first.finishRun();
  second.session.resumeIfCleared();
  await settle();
  expect(second.jobs).toHaveLength(1);
});
