import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { compile } from './compile.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';

const build = (text, options = {}) => compile(transform, text, { ...DEFAULT_OPTIONS, ...options });

async function resultOf(text, options) {
  const { code } = await build(text, options);
  const body = code.replace(/^export \{[^}]*\};/m, '');
  return new Function(`"use strict"; ${body}; return result;`)();
}

test.each([
  ['a shadowing class', 'class A {} function f() { class A {} return A; } const found = f();', 'A'],
  [
    'a shadowing function',
    'function g() {} const found = (() => { function g() {} return g; })();',
    'g',
  ],
  ['a shadowing arrow', 'let g; const found = (() => { const g = (x) => x; return g; })();', 'g'],
  [
    'a shadowing generator',
    'let g; const found = (() => { async function* g() {} return g; })();',
    'g',
  ],
  ['a default value', 'let g; const found = (({ g = () => {} }) => g)({});', 'g'],
  ['a class that names itself', 'class A { static self = A; } const found = A;', 'A'],
  ['a decorated class', 'const d = (c) => c; @d class A { static x = A; } const found = A;', 'A'],
  [
    'a decorated member',
    'const d = () => {}; class A { @d m() {} static x = A; } const found = A;',
    'A',
  ],
  ['a class in a namespace', 'namespace N { export class A {} } const found = N.A;', 'A'],
  [
    'a function in a namespace',
    'namespace N { export const g = () => {}; } const found = N.g;',
    '',
  ],
  [
    'a class named like a global in use',
    'Map; const found = (() => { class Map {} return Map; })();',
    'Map',
  ],
])('%s keeps its name', async (_, text, name) => {
  expect(await resultOf(`${text} export const result = found.name;`)).toBe(name);
});

test.each([
  ['{ function inner() {} } const result = typeof inner;', 'undefined'],
  ['const result = typeof this;', 'undefined'],
  ['const result = typeof exports + typeof module;', 'undefinedundefined'],
  ['const id = <T>(x: T) => x; const result = <string>id("cast"); // no final newline', 'cast'],
])('code with no import or export is still a module: %s', async (text, expected) => {
  expect(await resultOf(text)).toBe(expected);
});

test.each(['for (', 'if (1)', 'const a =', 'export', '@d'])(
  '%s is unfinished on its own line',
  async (text) => {
    const { errors } = await build(text);
    expect(errors[0]).toMatchObject({
      message: expect.stringContaining('end of file'),
      position: { line: 1 },
    });
  },
);

test('a bare property read is not optimised away', async () => {
  expect(await resultOf('let result = 0; ({ get x() { return ++result; } }).x;')).toBe(1);
});

test('useDefineForClassFields decides whether a bare field exists', async () => {
  const text = 'class A { x?: number } const result = "x" in new A();';
  expect(await resultOf(text)).toBe(true);
  expect(await resultOf(text, { useDefineForClassFields: false })).toBe(false);
});

test.each(['import "pkg";', 'export * from "pkg";', 'import * as p from "pkg"; p.x;'])(
  '%s is refused by name',
  async (text) => {
    expect((await build(text)).errors[0].message).toContain('"pkg"');
  },
);

test('an import inside a string, or of types only, is no import', async () => {
  expect((await build('import type A from "a"; console.log(`\nimport "b";\n`);')).ok).toBe(true);
});
