import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../sandbox/shared/globals.ts';
import { at, codes, service, snippet } from '../fixtures/asking.ts';
import { readLibs } from '../node/service.ts';
import { GLOBALS_FILE, libPath } from './libs.ts';
import { createProject } from './project.ts';

describe('the type service', { timeout: 60_000 }, () => {
  it("declares exactly the sandbox's globals, without errors", () => {
    const { service: language, files } = createProject(readLibs(), () => undefined)(snippet(''));
    const program = language.getProgram()!;
    const values = program
      .getTypeChecker()
      .getSymbolsInScope(program.getSourceFile(files[0].path)!, ts.SymbolFlags.Value);
    expect(values.map(({ name }) => name).sort()).toEqual(
      [...HOST_GLOBALS, ...LANGUAGE_GLOBALS].sort(),
    );
    expect(language.getSemanticDiagnostics(libPath(GLOBALS_FILE))).toEqual([]);
  });

  it.each([
    'const name = 1, Event = 2, unused = 3;',
    'await new Promise((resolve) => setTimeout(resolve, 1));',
    'await new Promise<void>((resolve) => setTimeout(resolve, 1));',
    'const id: number = setTimeout((n: number) => n, 1, 2);',
    'const first: number = [1][0];',
    'using file = { [Symbol.dispose]() {} };',
    'const tag = (_: unknown, c: ClassDecoratorContext) => { c.metadata.a = 1; }; @tag class A {} A[Symbol.metadata];',
    'new Set([1]).union(new Set([2])).values().map(String).toArray();',
  ])('accepts %s', async (text) => expect(await codes(text)).toEqual([]));

  it.each([
    ['document;', 2584],
    ['fetch;', 2304],
    ['new SharedArrayBuffer(1);', 2693],
    ['crypto.randomUUID();', 2339],
    ['function f(x) {}', 7006],
    ["import 'lodash';", 2307],
  ])('rejects %s', async (text, code) => expect(await codes(text)).toEqual([code]));

  it('places problems and tells syntax from types', async () => {
    expect(await service.problems(snippet("\nconst n: number = '';\nlet a = ;"))).toMatchObject([
      { kind: 'syntax', range: { start: { line: 3, column: 9 } } },
      {
        kind: 'type',
        code: 2322,
        range: { start: { line: 2, column: 7 }, end: { line: 2, column: 8 } },
      },
    ]);
  });

  it("honours the snippet's options", async () => {
    const legacy = 'const d = (...a: unknown[]) => {}; class A { m(@d x: number) {} }';
    expect(await codes(legacy)).toEqual([1206]);
    expect(await codes(legacy, { experimentalDecorators: true })).toEqual([]);
    const field = 'class A { b = this.a; constructor(public a: number) {} }';
    expect(await codes(field)).toEqual([2729]);
    expect(await codes(field, { useDefineForClassFields: false })).toEqual([]);
  });

  it('describes names, members and calls', async () => {
    expect(await service.hover(...at('/** Doc. */ const |a = 1;'))).toEqual({
      signature: 'const a: 1',
      documentation: 'Doc.',
      start: 18,
      end: 19,
    });
    const members = await service.completions(...at('performance.|'));
    expect(members.map(({ name }) => name)).toEqual(['now', 'timeOrigin']);
    expect(await service.describeCompletion(...at('performance.|'), 'now')).toMatchObject({
      signature: '(method) Performance.now(): number',
    });
    expect(await service.signatureHelp(...at('console.log(1, 2, |)'))).toMatchObject({
      signatures: [{ signature: 'log(...values: unknown[]): void' }],
      activeParameter: 0,
    });
  });

  it('finds a definition from a use', async () => {
    expect(await service.references(...at('let a = 1; |a;'))).toEqual([
      { start: 4, end: 5, isDefinition: true },
      { start: 11, end: 12, isDefinition: false },
    ]);
  });

  it('renames without changing a shorthand key, and refuses built-ins', async () => {
    expect(await service.renameEdits(...at('let |a = 1; ({ a });'), 'b')).toMatchObject({
      edits: [{ text: 'b' }, { text: 'a: b' }],
    });
    for (const text of ['|Math;', '|console;']) {
      expect(await service.renameEdits(...at(text), 'b')).toHaveProperty('refusal');
    }
  });

  it("writes out a probe's types, then forgets the probe", async () => {
    const main = snippet('export type Flags<T> = { [K in keyof T]: boolean };');
    const probe =
      "import type { Flags } from './main'; export type A = Flags<{ a: 1 }>; const n: 1 = 2;";
    const { types, problems } = await service.probe(main, probe);
    expect(types).toEqual({ A: '{ a: boolean; }' });
    expect(problems).toMatchObject([{ code: 2322 }]);
    expect(await codes("import './(probe)';")).toEqual([2307]);
  });
});
