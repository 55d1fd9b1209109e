import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { compareWithTsc } from './fixtures/like-tsc.ts';
import { strip } from './strip.ts';

const stripped = (text, options = {}) =>
  strip({ text, options: { ...DEFAULT_OPTIONS, ...options } });

test('types become spaces, and comments stay', () => {
  expect(stripped('const f = <T>(a?: T): T => /* as is */ a! as T;').result).toEqual({
    ok: true,
    code: 'const f =    (a    )    => /* as is */ a      ;',
  });
});

test.each([
  'let a = b as T\n(c)',
  'a\ntype T = 1\n[b]',
  'a\nimport { T } from "m"\n(b)',
  'class A { a = 1\n private [b] = 2; get: T\n c() {} static?: T\n d }',
  'function f() { return <\nT>(a: T): {\n} => a }',
  'abstract class A<T> extends B<T> implements C, D { abstract a: T; declare b: T; [k: string]: T; f(): void; f() {} }',
  'function f(this: T, a?: T) {}',
  'namespace N { export type T = 1 } declare const a: T; declare enum E { a }',
  'import A, { type B, c, d } from "m"\nc.d; ({ A: 1 })',
  'import a, * as b from "m"\na',
  'let é = "😀" as "😀", b: /* 😀 */ T',
])('strips %j as tsc does', (text) => {
  expect(compareWithTsc(text)).toBe('same');
});

describe('esbuild is left', () => {
  test.each([
    ['const enum E { a }', 'Enums'],
    ['function f() { enum E {} }', 'Enums'],
    ['namespace N.M { export const a = 1 }', 'Namespaces'],
    ['namespace N { export declare const a: 1 }', 'Namespaces'],
    ['class A { constructor(readonly a = 1) {} }', 'Parameter properties'],
    ['class A { m(@d a) {} }', 'Decorators'],
    ['class A { @d declare a: T }', 'Decorators'],
    ['class A { accessor a }', 'Accessor fields'],
    ['<T>a', 'Assertions in angle brackets'],
    ['// @filename: a.ts', 'Named files'],
    ['1', 'Scripts', { script: true }],
    ['class A { a }', 'Fields without useDefineForClassFields', { useDefineForClassFields: false }],
  ])('%s, with its cause', (text, cause, options) => {
    expect(stripped(text, options)).toEqual({ cause });
  });

  test.each([
    'using a = b',
    'import a = b.c',
    'export = 1',
    'a + b as T * c',
    'a < b >\n-c',
    'f<T> as (U)',
    'type T = 1; export { T }',
    'interface T {} export default T',
    'import { T } from "m"\nfunction f(T) { T }',
    'import { z } from "zod"; z.a.b',
    'const a = 1, a = 2',
    'export const a = 1; export { a }',
    '(a: T = 1)',
    '(a?)',
    'for (',
  ])('%s', (text) => {
    expect(stripped(text).result).toBeUndefined();
  });

  test('a text that would make the parser guess for ever', () => {
    expect(stripped(`${'<T>('.repeat(60)}a${')'.repeat(60)}`).result).toBeUndefined();
  });

  test.each([`a${'.b()'.repeat(3000)}`, '['.repeat(9000) + ']'.repeat(9000)])(
    'a text that nests deeply (%#)',
    (text) => expect(stripped(text).result).toBeUndefined(),
  );
});

test('words that only look like an enum or a decorator are no cause', () => {
  const text =
    '// enum E {}\nconst a = { enum: "@d namespace N {}", using: `constructor(private a)` }';
  expect(stripped(text).result.code).toBe(text);
});

test('JavaScript runs as it is', () => {
  const text = 'import { produce } from "immer"\na < b > (c)';
  expect(stripped(text, { javascript: true }).result).toEqual({
    ok: true,
    code: text,
    javascript: true,
    packages: ['immer'],
  });
});

test('an import of no package is refused at its place', () => {
  expect(
    stripped('type T = 1\nimport { type T2, a } from "nothing"\na').result.errors,
  ).toMatchObject([
    { message: expect.stringContaining('"nothing"'), position: { line: 2, column: 28 } },
  ]);
});
