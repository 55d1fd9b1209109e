import { expect, test, vi } from 'vitest';
import { createStore } from '../../state/store.ts';
import { Downloads } from './downloads.ts';

const settle = () => new Promise(setImmediate);

function setUp(starter) {
  const arrive = {};
  const compiler = {
    loadStripper: vi.fn(() => new Promise((resolve) => (arrive.stripper = resolve))),
    loadEsbuild: vi.fn(),
  };
  const run = createStore({ state: 'loading' });
  const parts = { compiler, afterPaint: (next) => next(), whenIdle: (next) => next() };
  const downloads = new Downloads(parts, run, new Promise((resolve) => (arrive.types = resolve)));
  downloads.expectEditsOf(starter);
  const started = () => [
    compiler.loadStripper.mock.calls.length > 0,
    downloads.editorWanted.get(),
    compiler.loadEsbuild.mock.calls.length > 0,
  ];
  return { run, arrive, started };
}

test.each([
  ['last', { code: '' }, false],
  ['early for a starter that needs it', { code: '', mappings: '' }, true],
])(
  'the stripper follows the output, then the editor, and esbuild comes %s',
  async (_, starter, early) => {
    const { run, arrive, started } = setUp(starter);
    run.set({ state: 'running', stale: true });
    run.set({ state: 'running', entries: [] });
    expect(started()).toEqual([false, false, false]);
    run.set({ state: 'done' });
    await settle();
    expect(started()).toEqual([true, false, false]);
    arrive.stripper();
    await settle();
    expect(started()).toEqual([true, true, early]);
    arrive.types();
    await settle();
    expect(started()).toEqual([true, true, true]);
  },
);

test('a first run that stays silent does not hold them back for ever', () => {
  vi.useFakeTimers();
  const { run, started } = setUp();
  run.set({ state: 'running', entries: [] });
  vi.runAllTimers();
  vi.useRealTimers();
  expect(started()[0]).toBe(true);
});
