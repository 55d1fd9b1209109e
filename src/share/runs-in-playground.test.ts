import { readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import lzString from 'lz-string';
import { expect, test } from 'vitest';
import { compile } from '../compiler/shared/compile.ts';
import { listLessons } from '../lessons/node/build/folders.ts';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { runSnippet } from '../typescript/node/run.ts';
import { runInPlayground } from './fixtures/playground.ts';
import { readLink } from './link.ts';
import { wrapTopLevelAwait } from './top-level-await.ts';
import { tsPlaygroundUrl } from './ts-playground.ts';

const withoutFrames = (line) => line.replace(/\n\s+at .*/g, '');
const bareLink = (text) =>
  `https://www.typescriptlang.org/play#code/${lzString.compressToEncodedURIComponent(text)}`;

async function runHere({ text, options }) {
  const compiled = await compile(transform, text, options);
  if (!compiled.ok) throw new Error(compiled.errors[0].message);
  const { transcript } = await runSnippet(text, compiled);
  return transcript.entries.map((entry) => withoutFrames(entry.text));
}

async function expectSameThere(text, options = DEFAULT_OPTIONS) {
  const link = tsPlaygroundUrl({ text: wrapTopLevelAwait(text), options });
  const here = await runHere({ text, options });
  expect(here).not.toEqual([]);
  expect((await runInPlayground(link)).map(withoutFrames)).toEqual(here);
  expect(readLink(new URL(link))).toMatchObject({ shared: { text, options }, ignoredOptions: [] });
}

const lessonFiles = listLessons('lessons').flatMap(({ id, path }) =>
  ['starter', 'solution'].map((file) => [file, id, `${path}/${file}.ts`]),
);

test.each(lessonFiles)('the %s of %s prints the same there, and comes back', (_file, _id, path) =>
  expectSameThere(readFileSync(path, 'utf8')),
);

const FIELDS =
  'class Tile { area = this.side ** 2; constructor(private side: number) {} }\nconsole.log(new Tile(3).area);';
const DECORATOR =
  'function d(...all: any[]) { console.log(all.length); }\nclass A { @d m() {} }\nconsole.log(A.name);';

test.each([
  'const same = <T>(x: T) => x; console.log(<number>same(1));',
  'export const f = () => 1; export default class {} console.log(f.name, this);',
  'const d = (_: any, c: any) => { c.metadata.a = 1; }; @d class A {} console.log(A[Symbol.metadata]!.a);',
  '{ using a = { [Symbol.dispose]() { console.log("closed"); } }; }',
  'export const a = await Promise.resolve(1); // the end\nconsole.log(a); // no line feed',
  'for await (const a of [1, 2]) console.log(a);',
  'await using a = { async [Symbol.asyncDispose]() { console.log("closed"); } };',
  'console.log(`${await 1}`, { a: await 2 });',
  'export async function f() { return 1; }\nconst g = async () => 2\nconsole.log(await f(), await g());',
  'const a = await 1;\nexport { a, /* twice */ a as b };\nexport default (x: number) => x;\nconsole.log(a);',
  'export default x => x;\nconsole.log(await 1);',
  'export default function f() { return 1; }\nconsole.log(await f());',
  'export default class {}\nconsole.log(await 1);',
  'export type A = 1;\nexport interface B {}\nexport type { A as C };\nexport enum E { a }\nconsole.log(await E.a);',
  'export namespace N { export const a = 1; }\ndeclare const b: 1;\nconsole.log(await N.a);',
  'const d = (c: any) => c;\nexport @d class A {}\n@d export class B {}\nconsole.log(await A.name, B.name);',
])('%j prints the same there, and comes back', (text) => expectSameThere(text));

test.each([
  [false, false],
  [false, true],
  [true, false],
  [true, true],
])(
  'old decorators %s and defined fields %s hold there',
  (experimentalDecorators, useDefineForClassFields) =>
    expectSameThere(`${FIELDS}\n${DECORATOR}`, { experimentalDecorators, useDefineForClassFields }),
);

test('code that awaits only in functions is sent as it is', () => {
  const text = `// await
export async function f() { await "await"; }
const g = async <T>(a: T): Promise<T> => await a;
class A { static async m() { for await (const a of []); } }
const b = { async m() { await 1; }, await: 1 }.await;`;
  expect(wrapTopLevelAwait(text)).toBe(text);
});

test('code that imports is sent as it is, since no function can hold an import', () => {
  const text = 'import { z } from "zod";\nawait z;';
  expect(wrapTopLevelAwait(text)).toBe(text);
});

test('a link with no options prints here what it prints there', async () => {
  expect(await runInPlayground(bareLink(FIELDS))).toEqual(['9']);
  expect(await runHere(readLink(new URL(bareLink(FIELDS))).shared)).toEqual(['9']);
});

test.each([
  ['export const a = 1;', /SyntaxError/],
  ['await 1;', /SyntaxError/],
  ['const d = (_, c) => { c.metadata.a = 1; }; @d class A {}', /TypeError/],
])('%j fails there without our help', async (text, error) => {
  expect((await runInPlayground(bareLink(text))).join()).toMatch(error);
});
