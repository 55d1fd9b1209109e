import { expect, test, vi } from 'vitest';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { PageCompiler } from './client.ts';
import { strip } from './shared/strip/strip.ts';

const snippet = (text) => ({ text, options: DEFAULT_OPTIONS });
const { signal } = new AbortController();

function setUp(loaded = false) {
  const esbuild = { loaded, compile: vi.fn(async () => ({ ok: true, code: 'from esbuild' })) };
  const inWorker = vi.fn(async (asked) => strip(asked));
  return { esbuild, inWorker, compiler: new PageCompiler(esbuild, inWorker) };
}

test('a text waits for the stripper even if esbuild has loaded, and then needs no wait', async () => {
  const { compiler, esbuild } = setUp(true);
  expect(compiler.compileAtOnce(snippet('1 as T;'))).toBeUndefined();
  expect((await compiler.compile(snippet('1 as T;'), signal)).code).toBe('1     ;');
  expect(compiler.compileAtOnce(snippet('2 as T;')).code).toBe('2     ;');
  expect(esbuild.compile).not.toHaveBeenCalled();
});

test('a text that waits for esbuild says why', async () => {
  const { compiler } = setUp();
  await compiler.loadStripper();
  const onDownload = vi.fn();
  expect(compiler.compileAtOnce(snippet('enum E {}'))).toBeUndefined();
  const { code } = await compiler.compile(snippet('enum E {}'), signal, onDownload);
  expect([code, onDownload.mock.calls]).toEqual(['from esbuild', [['Enums']]]);
});

test('a long text is stripped off the page', async () => {
  const { compiler, inWorker } = setUp();
  await compiler.loadStripper();
  const long = snippet('a as T;\n'.repeat(4000));
  expect(compiler.compileAtOnce(long)).toBeUndefined();
  expect((await compiler.compile(long, signal)).code).toBe('a     ;\n'.repeat(4000));
  expect(inWorker).toHaveBeenCalledOnce();
});
