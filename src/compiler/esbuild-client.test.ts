import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { Esbuild } from './esbuild-client.ts';

afterEach(() => vi.useRealTimers());

function setUp() {
  const compiled = [];
  const compiler = new Esbuild(() => {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, { terminate: () => port1.close() });
    const compile = ({ text }) => {
      compiled.push(text);
      const message = 'Uncaught RangeError: Maximum call stack size exceeded';
      if (text === 'deep') worker.onerror({ message, preventDefault() {} });
      if (text === 'files') {
        worker.onerror({
          message: 'Failed to fetch dynamically imported module',
          preventDefault() {},
        });
      }
      return ['deep', 'files', 'hang'].includes(text)
        ? new Promise(() => {})
        : { ok: true, code: text };
    };
    expose({ compile }, port2);
    port2.postMessage('ready');
    return worker;
  });
  return { compiled, compile: (text, signal?) => compiler.compile({ text }, signal) };
}

test('a text that is cancelled while it waits is never compiled', async () => {
  const { compiled, compile } = setUp();
  const stale = new AbortController();
  const asked = Promise.allSettled([compile('a'), compile('b', stale.signal), compile('c')]);
  stale.abort();
  expect((await asked).map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(compiled).toEqual(['a', 'c']);
});

test('a stack overflow is blamed on the text, and the next text gets a new worker', async () => {
  const { compile } = setUp();
  expect((await compile('deep')).errors[0].message).toContain('nests too deeply');
  expect(await compile('a')).toEqual({ ok: true, code: 'a' });
});

test('a compile has a deadline', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { compiled, compile } = setUp();
  const result = compile('hang');
  while (compiled.length === 0) await new Promise(setImmediate);
  await vi.runAllTimersAsync();
  expect((await result).errors).toEqual([
    { message: 'The compiler was stopped after 20 s on this code.' },
  ]);
});

test('a linker that does not arrive is not blamed on the text', async () => {
  await expect(setUp().compile('files')).rejects.toThrow('Failed to fetch');
});
