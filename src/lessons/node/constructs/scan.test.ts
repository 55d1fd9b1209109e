import { expect, test, vi } from 'vitest';
import { scan } from './scan.ts';

vi.setConfig({ testTimeout: 60_000 });

/** One case a line, scanned together because each scan makes a checker. */
const CASES = [
  ['[1].map(String);', ['Array.map', 'String'], []],
  ['({ map() {} }).map();', ['method-declaration'], ['Array.map']],
  ["([1] as readonly number[])['at'](0);", ['Array.at', 'readonly-array', 'as'], []],
  ['{ const { keys } = Object; }', ['Object.keys', 'object-binding-pattern'], []],
  ['Object.keys({});', ['Object.keys'], ['Object']],
  ['{ const Proxy = 1; Proxy; }', ['const'], ['Proxy']],
  ['new Proxy({}, { ownKeys: () => [] });', ['Proxy', 'ProxyHandler.ownKeys'], []],
  ['({ ownKeys: () => [] });', ['arrow-function'], ['ProxyHandler.ownKeys']],
  [
    "((x?: string) => x?.trim() ?? '');",
    ['optional-parameter', 'optional-chaining', 'String.trim', '??'],
    [],
  ],
  ['1 ? 2 : 3;', ['conditional-expression'], ['optional-member']],
  ['[1] as const;', ['as-const'], ['as', 'const']],
  [
    'type A<T> = { -readonly [K in keyof T as K]: T[K] };',
    ['mapped-type-modifier', 'key-remapping', 'keyof'],
    ['-', 'type-constraint'],
  ],
  ['type B<T> = T extends Partial<infer U> ? U : never;', ['infer-type', 'Partial', 'never'], []],
  ['function* c<const T>() { yield* []; }', ['generator', 'yield*', 'const-type-parameter'], ['*']],
  [
    'class D { static {} constructor(private a = 1) {} }',
    ['class-static-block-declaration', 'parameter-property'],
    [],
  ],
  [
    'e: for (var f in {}) switch (1 >>> 2) {}',
    ['labeled-statement', 'for-in-statement', 'var', 'switch-statement', '>>>'],
    [],
  ],
  ['try {} finally { debugger; }', ['finally', 'debugger-statement'], []],
  ['{ using g = null; await using h = null; }', ['using', 'await-using'], []],
  [
    'for await (const i of []) 1n satisfies bigint;',
    ['for-await', 'big-int-literal', 'satisfies-expression'],
    [],
  ],
  [
    'setTimeout(() => globalThis.Math, undefined);',
    ['setTimeout', 'globalThis', 'Math', 'undefined'],
    [],
  ],
  ['// @ts-ignore', ['@ts-ignore'], ['export']],
];
const uses = await scan(CASES.map(([code]) => code).join('\n'));

test.each(CASES.map((each, index) => [...each, index + 1]))('%s', (_code, has, lacks, line) => {
  const names = uses.filter((use) => use.line === line).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(has));
  expect(names.filter((name) => lacks.includes(name))).toEqual([]);
});

test("a package's members are no constructs, but the built-ins that pass through it are", async () => {
  const text = `import 'reflect-metadata'; import { produce } from 'immer'; import chalk from 'chalk';
    produce([1], (draft) => draft.push(2)); chalk.red; Reflect.getMetadata;`;
  const names = (await scan(text)).map(({ name }) => name);
  expect(names).toContain('Array.push');
  expect(names.filter((name) => /produce|chalk|red|Reflect/i.test(name))).toEqual([]);
});
