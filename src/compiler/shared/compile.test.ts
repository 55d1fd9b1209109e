import { transform } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { compile } from './compile.ts';
import { compileWithEsbuild } from './with-esbuild.ts';

// These hold whichever compiler a text goes to, so esbuild is also given those that can be stripped.
describe.each([
  ['as chosen', compile],
  ['by esbuild', compileWithEsbuild],
])('compiled %s', (_, compileText) => {
  const build = (text, options = {}) =>
    compileText(transform, text, { ...DEFAULT_OPTIONS, ...options });

  async function resultOf(text, options) {
    const { code } = await build(text, options);
    const body = code.replace(/export (?:\{[^}]*\};)?/g, '');
    return new Function(`"use strict"; ${body}; return result;`)();
  }

  test.each([
    [
      'a shadowing class',
      'class A {} function f() { class A {} return A; } const found = f();',
      'A',
    ],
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

  test('an import of a file says how to make one', async () => {
    const { errors } = await build('import "./shapes";');
    expect(errors[0].message).toMatch(/"\.\/shapes".*\/\/ @filename:/);
  });

  test.each(['class {}', 'function () {}', '() => {}'])(
    'export default %s is named',
    async (value) => {
      const { code } = await build(`export default ${value}`);
      const exports = await import(`data:text/javascript,${encodeURIComponent(code)}`);
      expect(exports.default.name).toBe('default');
    },
  );

  test('options for the checker leave the code as it is', async () => {
    const text = 'enum E { A } class C { x = E.A }';
    const checked = { strict: false, noUnusedLocals: true, checkJs: true, dom: true };
    expect(await build(text, checked)).toEqual(await build(text));
  });

  describe('JavaScript', () => {
    const javascript = true;

    test('has comparisons where TypeScript has type arguments', async () => {
      const text = 'const a = 1, b = 2, c = 0; const result = a < b > (c);';
      expect(await resultOf(text, { javascript })).toBe(true);
    });

    test('keeps an unused import', async () => {
      const text = 'import { produce } from "immer";';
      expect((await build(text, { javascript })).packages).toEqual(['immer']);
      expect((await build(text)).packages).toBeUndefined();
    });

    test.each([
      'let a: number;',
      'interface A {}',
      'enum E {}',
      'x as y',
      'import type A from "a"',
    ])('blames the language for %s', async (line) => {
      expect((await build(`1;\n${line}`, { javascript })).errors).toMatchObject([
        { message: expect.stringContaining('the language is JavaScript'), position: { line: 2 } },
      ]);
    });

    test('does not blame the language for another mistake', async () => {
      expect((await build('let a = ;', { javascript })).errors[0].message).toContain('Unexpected');
    });

    test('has both kinds of decorator', async () => {
      const text =
        'let result; const d = (...all) => { result = all.length }; class A { @d m() {} }';
      expect(await resultOf(text, { javascript })).toBe(2);
      expect(await resultOf(text, { javascript, experimentalDecorators: true })).toBe(3);
    });
  });

  describe('a script', () => {
    async function valueOf(text, options) {
      const { code, script } = await build(text, { script: true, ...options });
      expect(script).toBe(true);
      return runInNewContext(code);
    }

    test.each([false, true])('declares globals (JavaScript: %s)', async (javascript) => {
      const text = 'var a = 1; function f() {} let b; [this.a, this.f.name, "b" in this].join()';
      expect(await valueOf(text, { javascript })).toBe('1,f,false');
    });

    test.each([false, true])('is strict unless told (JavaScript: %s)', async (javascript) => {
      const text = '(function () { return typeof this })()';
      expect(await valueOf(text, { javascript })).toBe('undefined');
      expect(await valueOf(text, { javascript, strict: false })).toBe('object');
    });

    test('may hold what only looks like a module', async () => {
      const text = `interface String { a: 1 } declare var console: any;
      namespace N { export const a = "import" } async function f() { await f } N.a`;
      expect(await valueOf(text)).toBe('import');
    });

    test.each([
      'export {}',
      'export type A = 1',
      'import type A from "a"',
      'await 1',
      'import.meta',
      'import("immer")',
      'class Map {}',
      'const { console } = globalThis',
      'function setTimeout() {}',
    ])('is a module after all with %s', async (text) => {
      const result = await build(text, { script: true });
      expect([result.ok, result.script]).toEqual([true, undefined]);
    });

    test('has its mistakes reported in place', async () => {
      expect((await build('if (1)', { script: true })).errors[0].position.line).toBe(1);
    });
  });
});
