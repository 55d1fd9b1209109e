import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { compileOrThrow } from '../starter.ts';
import { runPython } from './python.ts';
import { runTypeScript } from './typescript.ts';

vi.setConfig({ testTimeout: 120_000 });

// An empty cache, so that everything here really runs.
const cache = mkdtempSync(join(tmpdir(), 'dunderland-cache-'));
vi.stubEnv('DUNDERLAND_CACHE', cache);
afterAll(() => rmSync(cache, { recursive: true }));

const run = async (text: string, deadline?: number) =>
  runTypeScript(text, await compileOrThrow(text), deadline);

test('Python runs as __main__, with both streams in order', async () => {
  const source =
    'import sys\nprint(__name__, end=" ")\nprint(1, file=sys.stderr)\nprint(sys.flags.hash_randomization)';
  expect((await runPython(source)).output).toBe('__main__ 1\n0');
});

test("a traceback has only the file's own frames", async () => {
  const { output, raised } = await runPython('import json\njson.loads("")');
  expect(raised).toBe('JSONDecodeError');
  expect(output.match(/File .*/g)).toEqual(['File "main.py", line 2, in <module>']);
  expect(output).toContain('json.loads("")');
});

test('nothing that one Python file does reaches the next', async () => {
  const probe =
    'import json, builtins\nprint(hasattr(json, "x"), hasattr(builtins, "x"), "x" in dir(), id(object()))';
  const before = await runPython(`${probe} # 1`);
  await runPython(
    'import json, builtins, decimal\nx = json.x = builtins.x = bytearray(80_000_000)',
  );
  expect(await runPython(`${probe} # 2`)).toEqual(before);
  expect(before.output).toMatch(/^False False False/);
});

test('files that Python leaves behind are gone, and an endless loop is stopped', async () => {
  await runPython('open("note", "w").close()');
  expect((await runPython('import os\nprint(os.listdir())')).output).toBe('[]');
  await expect(runPython('while True: pass', 100)).rejects.toThrow('did not finish');
});

test('Python whose output varies is refused, unless it is seeded', async () => {
  const print = 'print(random.random())';
  await expect(runPython(`import random\n${print}`)).rejects.toThrow('in the next');
  expect((await runPython(`import random\nrandom.seed(1)\n${print}`)).output).toMatch(/^0\.134/);
});

test.each([
  ['print(1, end=""); exit(3)', '1\nExited with status 3.'],
  ['exit("no")', 'no'],
])('a failing exit is reported: %s', async (source, output) => {
  expect(await runPython(source)).toMatchObject({ output, raised: 'SystemExit' });
});

test('TypeScript has decorator metadata, using and timers', async () => {
  const text = `@((_: unknown, c: DecoratorContext) => { c.metadata.a = 1; }) class A {}
    setTimeout(() => console.log('late'), 5);
    { using _ = { [Symbol.dispose]: () => console.log(A[Symbol.metadata].a) }; }`;
  expect(await run(text)).toEqual({ output: '1\nlate' });
});

test.each(['throw e', 'setTimeout(() => { throw e; })', 'Promise.reject(e)'])(
  'an uncaught error is reported: %s',
  async (text) => {
    const { output, raised } = await run(`const e = new TypeError('no'); console.log(1); ${text}`);
    expect(output).toMatch(/^1\nUncaught (\(in promise\) )?TypeError: no\n {4}at main.ts:1:11$/);
    expect(raised).toBe('TypeError');
  },
);

test.each([
  ['class OddError extends Error {} throw new OddError();', 'Error'],
  ['throw Object.assign(new Error(), { name: "Odd" });', 'Odd'],
  ['structuredClone(() => {});', 'DataCloneError'],
  ['throw "no";', 'string'],
])('what is raised goes by its name: %s', async (text, name) => {
  expect((await run(text)).raised).toBe(name);
});

test.each([
  ['for (;;);', 'did not finish', 200],
  ["for (;;) console.log('x'.repeat(999));", 'printed more than', undefined],
  ['await new Promise(() => {});', 'never settles', undefined],
])('TypeScript that never ends is stopped: %s', async (text, message, deadline) => {
  await expect(run(text, deadline)).rejects.toThrow(message);
});

test("a logged error has only the file's own frames, at their TypeScript lines", async () => {
  const { output } = await run("type A = 1;\nconsole.log(new Error('no'));");
  expect(output).toBe('Error: no\n    at main.ts:2:13');
});

test('output is reused, unless the cache is damaged', async () => {
  const text = 'console.log(crypto.randomUUID());';
  const first = await run(text);
  expect(await run(text)).toEqual(first);
  for (const file of readdirSync(cache)) writeFileSync(join(cache, file), '{');
  expect(await run(text)).not.toEqual(first);
});
