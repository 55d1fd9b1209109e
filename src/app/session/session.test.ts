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
    runPython: vi.fn(() => tracer.view.set({ run: { state: 'running' } })),
    clear() {},
  };
  const downloads = [];
  const compiled = [];
  const document = { key: 'play', origin: { text, options: DEFAULT_OPTIONS }, lesson };
  const profile = new Profile(storage);
  const session = new Session(document, {
    storages: { storage, tab: new SafeStorage() },
    profile,
    compiler: {
      compileAtOnce() {},
      compile: async (snippet) => {
        compiled.push(snippet);
        return snippet.text === 'for ('
          ? { ok: false, errors: [{ message: 'SyntaxError' }] }
          : { ok: true, code: snippet.text, mappings: '' };
      },
    },
    start,
    types: { problems: async () => [] },
    python: new PythonRun(),
    loadTracer: () => new Promise((resolve) => downloads.push(() => resolve(tracer))),
    afterPaint() {},
    whenIdle() {},
  });
  session.open(document);
  await settle();
  const finishRun = () => ['evaluated', 'idle'].forEach((type) => jobs[0].emit({ type }));
  const state = () => session.runner.view.get().state;
  const opensPaused = async () => (await openTab({ text, lesson, backend })).state() === 'paused';
  return {
    session,
    profile,
    jobs,
    tracer,
    downloads,
    compiled,
    backend,
    finishRun,
    state,
    opensPaused,
  };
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

const COMMENTED = '// @experimentalDecorators\n// @strict: false\ncode';

test('comments set the options in force, until they are removed', async () => {
  const { session, compiled } = await openTab({ text: COMMENTED });
  const { options } = session.code.inForce;
  expect(options).toEqual({ ...DEFAULT_OPTIONS, experimentalDecorators: true, strict: false });
  session.code.edit(`${COMMENTED}!`);
  expect(session.code.inForce.options).toBe(options);
  await settle();
  session.code.edit('code');
  await settle();
  expect(compiled.map((snippet) => snippet.options)).toEqual([options, options, DEFAULT_OPTIONS]);
});

test('nothing changes a lesson’s options', async () => {
  const { session, compiled } = await openTab({ text: COMMENTED, lesson: LESSON });
  expect(compiled[0].options).toEqual(DEFAULT_OPTIONS);
  expect(session.code.withOption('javascript', true).options).toEqual(DEFAULT_OPTIONS);

  const options = { ...DEFAULT_OPTIONS, useDefineForClassFields: false };
  const origin = { text: COMMENTED, options: { ...options, noImplicitAny: false } };
  session.open({ key: 'link', origin, shared: { ...origin, lessonId: LESSON.id } });
  expect(session.code.inForce.options).toEqual(options);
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
  expect(session.tracing.view.get()).toMatchObject({ language: 'typescript', waiting: false });
  expect(tracer.run).not.toHaveBeenCalled();
});

test('a trace of Python waits to be asked, follows only Python, and stops', async () => {
  const { session, tracer, downloads, finishRun } = await openTab();
  finishRun();
  session.trace();
  downloads[0]();
  await settle();
  session.language.set('python');
  session.python.code.edit('a.b');
  expect(session.tracing.view.get()).toEqual({ language: 'python', offered: true });
  session.trace();
  session.run();
  expect(tracer.runPython.mock.calls).toEqual([
    ['a.b', expect.objectContaining({ aborted: false })],
  ]);
  session.stop();
  expect(tracer.runPython.mock.calls[0][1].aborted).toBe(true);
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

const EXAMPLE = { file: 'examples/cure.ts', language: 'typescript', text: 'example' };

/** A lesson whose checks have started, and have no result yet. */
async function openLesson() {
  const tab = await openTab({ lesson: LESSON });
  tab.finishRun();
  await settle();
  const results = () =>
    tab.session.grader.checks.get().map(({ pending, outcome }) => pending || outcome.result);
  return { ...tab, results, checking: tab.jobs.at(-1) };
}

test('an example is never graded, and lets the checks of the draft finish', async () => {
  const { session, jobs, results, checking } = await openLesson();
  checking.emit(pass(0));
  session.examples.open('sample', EXAMPLE);
  checking.emit({ type: 'check', index: 1, outcome: { result: 'fail', message: 'No.' } });
  session.code.edit('a right answer');
  await settle();
  jobs.at(-1).emit({ type: 'evaluated' });
  await settle();
  session.stop();
  expect(jobs.at(-1).code).toBe('a right answer');
  expect(jobs.filter(({ type }) => type === 'check')).toEqual([checking]);
  expect(results()).toEqual(['pass', 'fail']);
});

test('the draft and each example keep their own edits', async () => {
  const { session } = await openLesson();
  const text = () => session.code.snippet.get().text;
  session.code.edit('draft');
  session.examples.open('sample', EXAMPLE);
  session.code.edit('edited example');
  session.examples.open('sample', { ...EXAMPLE, file: 'predict.ts', text: 'second' });
  expect(text()).toBe('second');
  session.examples.leave();
  expect(text()).toBe('draft');
  session.examples.open('sample', EXAMPLE);
  expect(text()).toBe('edited example');
  session.code.reset();
  expect(text()).toBe('example');
  session.examples.leave();
  expect(text()).toBe('draft');
});

test('with auto-run off an example still runs, and the results outlast the visit', async () => {
  const { session, jobs, results, checking, state } = await openLesson();
  [0, 1].forEach((index) => checking.emit(pass(index)));
  session.setAutoRun(false);
  session.examples.open('sample', EXAMPLE);
  await settle();
  expect(jobs.at(-1).code).toBe('example');
  session.examples.leave();
  expect([state(), ...results()]).toEqual(['paused', 'pass', 'pass']);
});

test('a shared answer completes nothing, even if its checks end behind an example', async () => {
  const { session, profile, jobs } = await openLesson();
  session.open({ ...session.document.get(), shared: {} });
  session.notices.show({ topic: 'link', message: 'Shared code.' });
  await settle();
  jobs.at(-1).emit({ type: 'evaluated' });
  await settle();
  const checking = jobs.at(-1);
  session.examples.open('sample', EXAMPLE);
  [0, 1].forEach((index) => checking.emit(pass(index)));
  expect(session.grader.checks.get().map(({ pending }) => pending)).toEqual([false, false]);
  expect(profile.progress.get().completed.size).toBe(0);
  session.examples.leave();
  expect(session.notices.has('link')).toBe(true);
});
