import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { runInNode } from '../../../trace/node/run-in-node.ts';
import { compile } from '../compile.ts';

const file = (name, ...lines) => [`// @filename: ${name}`, ...lines, ''].join('\n');
const build = (text, options = {}) => compile(transform, text, { ...DEFAULT_OPTIONS, ...options });

async function exportsOf(text, options?) {
  const { code, errors } = await build(text, options);
  expect(errors).toBeUndefined();
  const body = code.replace(/^export \{ (\S+) as (\S+) \};/gm, 'all.$2 = $1;');
  return new Function(`"use strict"; return (async (all) => { ${body}; return all; })({});`)();
}

test.each([
  ['x.ts', './x'],
  ['x.ts', './x.ts'],
  ['x.ts', './x.js'],
  ['./x.mts', './x.mjs'],
  ['/x.js', './x'],
  ['x.js', '/x.js'],
  ['x/index.ts', './x'],
  ['x/index.js', './x/'],
  ['index.ts', '.'],
  ['a/b/x.ts', './a/../a/b/x'],
  ['1 größe.ts', './1 größe'],
  ['class', './class'],
])('%s is found as %s', async (name, specifier) => {
  const text =
    file(name, 'export const x = 1;') + file('main.ts', `export { x } from '${specifier}';`);
  expect(await exportsOf(text)).toEqual({ x: 1 });
  expect(await exportsOf(text.replaceAll('\n', '\r\n'))).toEqual({ x: 1 });
});

test('types, declarations, JSON and JavaScript mix', async () => {
  const text =
    'export const above = 0;\n' +
    file('types.d.ts', 'export interface Size {}', 'export const declared: number;') +
    file('old.d.ts', 'export const less: boolean;') +
    file('old.js', 'const a = 1, b = 2; export const less = a < b > (0);') +
    file('data.json', '{ "url": "http://x", "a-b": [1] }') +
    file('notes.md', '# Not code') +
    file(
      'kinds.ts',
      'export type Id = 1; export const enum Kind { A = 4 }',
      'export default interface I {}',
    ) +
    file('all.ts', `export { Id, Kind, default } from './kinds'; export * from './types';`) +
    file(
      'main.ts',
      `import { Id, Kind, Size } from './all'; import type { No } from './absent';`,
      `import data from './data.json' with { type: 'json' }; import { less } from './old';`,
      `import { above } from './index';`,
      'export const result: [Id, Size] = [above, Kind.A, data, less];',
    );
  expect(await exportsOf(text)).toEqual({ result: [0, 4, { url: 'http://x', 'a-b': [1] }, true] });
});

test('lowered code works in each file, even before the file has run', async () => {
  const make = 'export function make() { @((c) => c) class A {} return A.name; }';
  const text =
    file('a.ts', `import { make as other } from './b';`, make, 'export const early = other();') +
    file(
      'b.ts',
      `import * as a from './a';`,
      make,
      'using none = null;',
      'export const all = [a.early, a.make()];',
    );
  expect((await exportsOf(text)).all).toEqual(['A', 'A']);
});

const A = file('a.ts', 'export const one = 1;');

test.each([
  [
    A + file('b.ts', `import './c';`),
    4,
    'Cannot import "./c": there is no such file. The files are: a.ts, b.ts.',
  ],
  [
    A + file('b.ts', `import { two } from './a'; two;`),
    4,
    '"a.ts" has no export named "two". It exports: one.',
  ],
  [A + file('b.ts', `export { two } from './a';`), 4, 'no export named "two"'],
  [A + file('b.ts', `import a from './a'; a;`), 4, '"a.ts" has no default export'],
  [A + file('./a.ts'), 3, 'Two files are named "a.ts"'],
  [A + file(''), 3, 'This file has no name'],
  [A + file('b.ts', '', `import 'left-pad';`), 5, 'Cannot import "left-pad"'],
  [A + file('b.js', 'let a: 1;'), 4, 'end the file’s name in .ts'],
  [A + file('b.ts', '/(?<a>.)(?<a>.)/;'), 4, 'Invalid regular expression'],
  [file('a.ts', 'function f() {', '') + file('b.ts', `import './a';`), 2, 'end of file'],
  [file('a.json', '{ a: 1 }') + file('b.ts', `import './a.json';`), 2, 'JSON'],
  [
    file('a.d.ts', 'export const a: 1;') + file('b.ts', `import { a } from './a'; a;`),
    4,
    'only declares types',
  ],
  [
    A +
      file('b.ts', 'export const one = 2;') +
      file('c.ts', `export * from './a'; export * from './b';`) +
      file('d.ts', `import { one } from './c'; one;`),
    8,
    'more than one "export *"',
  ],
])('mistake %# is named on its line', async (text, line, message) => {
  expect((await build(text)).errors).toMatchObject([
    { message: expect.stringContaining(message), position: { line } },
  ]);
});

test('packages stay imports, of the files that run', async () => {
  const text =
    file('unused.ts', `import 'mobx';`) +
    file('a.ts', `export { produce } from 'immer';`) +
    file('b.ts', `import './a'; await import('zod');`);
  expect((await build(text)).packages).toEqual(['immer', 'zod']);
});

test('stacks and steps have the places of the whole text', async () => {
  const text =
    file(
      'a.js',
      'export let n = 0;',
      'export const box = { get size() { return n++ < box.max > (0); }, max: 3 };',
      'export function fail() { throw new Error("no"); }',
    ) +
    file('notes.md', '# Not code') +
    file('b.ts', `import { n, box, fail } from './a';`, 'console.log(n, box.size, n); fail();');
  const output = [
    '0 true 1',
    'Uncaught Error: no\n    at fail (main.ts:4:32)\n    at main.ts:9:30',
  ];
  expect((await runInNode(text, { traced: false })).output).toEqual(output);
  const traced = await runInNode(text, { traced: true });
  expect(traced.output).toEqual(output);
  const reads = traced.steps.filter(({ operation }) => operation === 'read');
  expect(reads.map(({ key, range }) => [key, range.start])).toEqual([
    ['size', { line: 9, column: 16 }],
    ['max', { line: 3, column: 48 }],
  ]);
}, 30_000);
