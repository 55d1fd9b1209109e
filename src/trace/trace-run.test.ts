import { transform } from 'esbuild';
import { beforeEach, expect, test, vi } from 'vitest';
import { compile } from '../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import type { Listener } from '../sandbox/shared/protocol.ts';
import { instrumentWithPackages } from './shared/instrument/with-packages.ts';
import { TraceRun } from './trace-run.ts';

// The real engine needs a browser.
vi.mock('./engine.ts', () => ({}));

beforeEach(() => {
  vi.stubGlobal('requestAnimationFrame', (draw: () => void) => setTimeout(draw));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
});

const place = { line: 1, column: 1 };
const step = { operation: 'read', range: { start: place, end: place }, chain: [], routine: false };

function setUp(text = '1') {
  const engine = {
    instrument: vi.fn(async (source, compiled, modules) =>
      instrumentWithPackages(source, compiled, modules),
    ),
    start: vi.fn((_job: unknown, _listener: Listener, signal) =>
      signal.addEventListener('abort', end),
    ),
    warm: vi.fn(),
    release: vi.fn(),
  };
  const end = vi.fn();
  const compiler = {
    compile: vi.fn(({ options }) => compile(transform, text, options)),
  };
  const trace = new TraceRun(compiler, engine);
  const controller = new AbortController();
  const run = () => trace.run({ text, options: DEFAULT_OPTIONS }, controller.signal);
  const started = async () => {
    await vi.waitFor(() => expect(engine.start).toHaveBeenCalled());
    return (message: object) => engine.start.mock.calls[0]![1]({ type: 'trace', message });
  };
  return { trace, engine, compiler, end, run, started, stop: () => controller.abort() };
}

test('steps show while the run goes on, and survive Stop', async () => {
  const { trace, end, run, started, stop } = setUp();
  run();
  (await started())({ type: 'step', index: 0, step, finished: false });
  await vi.waitFor(() => expect(trace.view.get()?.steps).toEqual([step]));
  stop();
  expect(end).toHaveBeenCalled();
  expect(trace.view.get()).toMatchObject({ steps: [step], run: { state: 'stopped' } });
});

test.each([
  ['skips an index', { index: 1, step }],
  ['is its own parent', { index: 0, step: { ...step, parent: 0 } }],
  ['points past its chain', { index: 0, step: { ...step, resolution: { how: 'value', at: 0 } } }],
  ['has a key that is no text', { index: 0, step: { ...step, key: {} } }],
])('a step that %s ends the run', async (_, message) => {
  const { trace, end, run, started } = setUp();
  run();
  (await started())({ type: 'step', finished: true, ...message });
  expect(end).toHaveBeenCalled();
  expect(trace.view.get()).toMatchObject({ steps: [], run: { state: 'stopped' } });
});

test('a syntax error is shown with its place', async () => {
  const { trace, run } = setUp('const = 1');
  run();
  await vi.waitFor(() =>
    expect(trace.view.get()?.run.notRunReasons[0]?.text).toContain('main.ts:1:7'),
  );
});

test('a tracer that does not load says why', async () => {
  const { trace, engine, run } = setUp();
  engine.instrument.mockRejectedValue(new Error('No network.'));
  run();
  await vi.waitFor(() =>
    expect(trace.view.get()?.run.loadFailure).toBe('The trace could not start: No network.'),
  );
});

test('clear releases the frame, and drops a run that was still compiling', async () => {
  const { trace, engine, compiler, run, stop } = setUp();
  run();
  stop();
  trace.clear();
  await compiler.compile.mock.results[0]!.value;
  await new Promise((resolve) => setTimeout(resolve));
  expect(engine.release).toHaveBeenCalled();
  expect(engine.start).not.toHaveBeenCalled();
  expect(trace.view.get()).toBeUndefined();
});
