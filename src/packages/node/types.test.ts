import { transform } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { at, codes, offered, places, service, snippet } from '../../typecheck/fixtures/asking.ts';
import { compile } from '../../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { runSnippet } from '../../typescript/node/run.ts';
import { PACKAGES } from '../shared/list.ts';

/** Each ends in a value that is a number only if the types have really arrived. */
const USES = [
  ["import chalk from 'chalk';", "chalk.red.bold('a').length"],
  ["import { produce } from 'immer';", 'produce({ a: 1 }, (draft) => { draft.a++; }).a'],
  ["import { z } from 'zod';", 'z.object({ a: z.number() }).parse(1).a'],
  ["import * as z from 'zod/mini';", 'z.number().parse(1)'],
  ["import { observable } from 'mobx';", 'observable({ a: 1 }).a'],
  ["import { reactive, ref } from '@vue/reactivity';", 'reactive({ a: ref(1) }).a'],
  ["import { proxy, snapshot } from 'valtio/vanilla';", 'snapshot(proxy({ a: 1 })).a'],
  ["import { proxySet } from 'valtio/vanilla/utils';", 'proxySet([1]).size'],
  ["import _, { chunk } from 'lodash-es';", '_.identity(chunk([1], 1)[0][0])'],
  ["import sum from 'lodash-es/sum';", 'sum([1])'],
  ["import sum from 'lodash-es/sum.js';", 'sum([1])'],
  ["import 'reflect-metadata';", 'Reflect.getMetadataKeys({}).length'],
  ["import type { CamelCase } from 'type-fest';", "({} as Record<CamelCase<'a-b'>, number>).aB"],
  ["import assert from 'assert'; declare const a: unknown; assert(typeof a === 'number');", 'a'],
  [
    "import assert from 'node:assert/strict'; declare const a: unknown; assert.equal(a, 1 as number);",
    'a',
  ],
  [
    "import { strict as assert } from 'node:assert'; declare const a: number | null; assert.ok(a);",
    'a',
  ],
  ["import * as assert from 'node:assert'; declare const a: number | null; assert.ok(a);", 'a'],
  ["import util, { inspect } from 'node:util';", "(inspect(1) + util.format('a')).length"],
  ["import { TextEncoder } from 'util';", "new TextEncoder().encode('a').length"],
  ["import { inspect } from 'util';", '({ [inspect.custom]: 1 })[inspect.custom]'],
  [
    "import { promisify } from 'util';",
    'await promisify((done: (error: null, n: number) => void) => {})()',
  ],
  [
    "import Emitter from 'events'; class A extends Emitter {}",
    "new A().on('a', (x) => x).listenerCount('a')",
  ],
  [
    "import { EventEmitter } from 'node:events';",
    "new EventEmitter<{ a: [number] }>().on('a', (n) => n.toFixed()).listenerCount('a')",
  ],
];

const CHALLENGE = `import type { Alike, Equal, Expect, NotAny } from '@type-challenges/utils'
type cases = [Expect<Equal<Choose<Book, 'title'>, { title: string }>>,
  Expect<Alike<Choose<Book, 'title'> & Choose<Book, 'pages'>, Book>>,
  Expect<NotAny<Choose<Book, 'pages'>>>,
  // @ts-expect-error
  Choose<Book, 'colour'>]
interface Book { title: string; pages: number }
`;

describe("packages' types", { timeout: 60_000 }, () => {
  it.each(USES)('%s %s', async (imports, value) => {
    const text = `${imports}\nconst right: number = ${value};\nconst wrong: string = ${value};`;
    expect(await places(text)).toEqual(['3:2322']);
  });

  it("declares only what the sandbox has of Node's modules", async () => {
    const imports = `import * as assert from 'assert'; import * as strict from 'assert/strict';
      import * as util from 'util'; import * as events from 'events';`;
    const holders = [
      'assert',
      'strict',
      'util',
      'util.types',
      'events',
      'new events.EventEmitter()',
    ];
    const members: string[] = [];
    for (const holder of holders) {
      const names = (await offered(`${imports} ${holder}.|`)).filter(
        (name) => name !== 'prototype',
      );
      expect(names.length).toBeGreaterThan(4);
      members.push(...names.map((name) => `${holder}.${name}`));
    }
    const text = `${imports} console.log(Object.entries({ ${members.map((each) => `'${each}': ${each}`)} })
      .filter(([, value]) => value === undefined).map(([name]) => name));`;
    const { transcript } = await runSnippet(text, await compile(transform, text, DEFAULT_OPTIONS));
    expect(transcript.entries).toMatchObject([{ text: '[]' }]);
  });

  it('solves a type challenge, and flags each way of failing it', async () => {
    const answer = (type) => places(`${CHALLENGE}type Choose${type}`);
    expect(await answer('<T, K extends keyof T> = { [P in K]: T[P] }')).toEqual([]);
    expect(await answer('<T, K> = { [P in K & keyof T]: T[P] }')).toEqual(['5:2578']);
    expect(await answer('<T, K> = any')).toEqual(['2:2344', '3:2344', '4:2344', '5:2578']);
  });

  it('applies global declarations only while they are imported', async () => {
    expect(await codes("import 'reflect-metadata'; Reflect.getMetadata;")).toEqual([]);
    expect(await codes("'reflect-metadata'; Reflect.getMetadata;")).toEqual([2339]);
  });

  it.each(['left-pad', 'lodash', 'valtio', '@vue/shared', 'zod/none', 'node:fs', 'node:zod'])(
    'refuses %s, which would not run',
    async (name) => {
      const problems = await service.problems(snippet(`import '${name}';`));
      expect(problems).toMatchObject([{ code: 2307 }]);
      for (const each of PACKAGES) expect(problems[0].advice?.text).toContain(each);
    },
  );

  it('completes specifiers and names, and hovers', async () => {
    expect(await offered("import '|")).toEqual(expect.arrayContaining([...PACKAGES, 'node:util']));
    expect(await offered("await import('zod/|');")).toContain('zod/mini');
    expect(await service.completions(...at("import a from 'im|m';"))).toContainEqual(
      expect.objectContaining({ name: 'immer', replaces: { start: 15, end: 18 } }),
    );
    expect(await offered("import 'immer'|")).not.toContain('immer');
    expect(await offered("import { | } from 'immer';")).toContain('produce');
    expect(await service.hover(...at("import { |ref } from '@vue/reactivity';"))).toMatchObject({
      signature: expect.stringContaining('function ref<T>'),
      documentation: expect.stringContaining('reactive'),
    });
    const member = at("import chalk from 'chalk'; chalk.|red;");
    expect(await service.renameEdits(...member, 'a')).toHaveProperty('refusal');
  });
});
