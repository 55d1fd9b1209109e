import { afterEach, expect, test, vi } from 'vitest';
import { WorkerCompiler } from './client.ts';

afterEach(() => vi.unstubAllGlobals());

test('a newer text replaces only its own caller’s waiting text', async () => {
  vi.stubGlobal(
    'Worker',
    class {
      postMessage({ text }) {
        queueMicrotask(() => this.onmessage({ data: { result: text } }));
      }
    },
  );
  const compiler = new WorkerCompiler();
  const [run, trace] = [compiler.lane(), compiler.lane()];
  const asked = [run.compile('a'), run.compile('b'), run.compile('c'), trace.compile('d')];
  expect(await Promise.all(asked)).toEqual(['a', undefined, 'c', 'd']);
});
