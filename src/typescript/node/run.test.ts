import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { transform } from 'esbuild';
import { describe, expect, test, vi } from 'vitest';
import { adviseOnReport } from '../../advice/shared/advise.ts';
import { compile } from '../../compiler/shared/compile.ts';
import { compileErrorEntries } from '../../run/compile-errors.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { runSnippet } from './run.ts';

vi.setConfig({ testTimeout: 60_000 });

async function run(text, deadlineMs?) {
  const compiled = await compile(transform, text, DEFAULT_OPTIONS);
  if (!compiled.ok) {
    const entries = compileErrorEntries(compiled.errors, text);
    return { state: 'error', lines: entries.map((entry) => entry.text) };
  }
  const { transcript } = await runSnippet(text, compiled, deadlineMs);
  return { state: transcript.state, lines: transcript.entries.map((entry) => entry.text) };
}

test.each([
  ['an exported then is not called', 'export const then = () => console.log("called");', []],
  [
    "a stack has only the snippet's frames",
    'setTimeout(function late() {\n  console.log(new Error("no"));\n});',
    ['Error: no\n    at late (main.ts:2:15)'],
  ],
  [
    'an uncaught error has its place',
    'type A = 1;\nthrow new RangeError("no");',
    ['Uncaught RangeError: no\n    at main.ts:2:7'],
  ],
  ['a rejection says so', 'Promise.reject(1);', ['Uncaught (in promise) 1\n    at main.ts:1:9']],
  [
    'a timer id is a number that clears its timer',
    'const id = setInterval(() => console.log("tick")); clearTimeout(id); console.log(typeof id);',
    ['number'],
  ],
  [
    "most of Node's globals are absent",
    'console.log(["process", "Buffer", "require", "global", "setImmediate", "fetch", "self"].filter((name) => name in globalThis));',
    ["[ 'process', 'setImmediate', 'self' ]"],
  ],
])('as in the browser, %s', async (_, text, lines) => {
  expect((await run(text)).lines).toEqual(lines);
});

describe('the test snippets', () => {
  const file = new URL('../../../e2e/snippets.json', import.meta.url);
  const { cases } = JSON.parse(readFileSync(file, 'utf8'));

  test.each(cases)('$name', async ({ code, state, lines, includes = [] }) => {
    const result = await run(code, state === 'stopped' ? 3000 : undefined);
    expect(result.state).toBe(state);
    // The page draws colour codes, so they are no part of its text.
    if (lines) expect(result.lines.map(stripVTControlCharacters)).toEqual(lines);
    const error = state === 'error' ? result.lines.at(-1) : '';
    const advice = adviseOnReport(error, { language: 'typescript', text: code });
    const shown = [...result.lines, advice?.text].join('\n');
    for (const text of includes) expect(shown).toContain(text);
  });
});
