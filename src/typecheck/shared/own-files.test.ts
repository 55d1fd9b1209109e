import { describe, expect, it } from 'vitest';
import { at, codes, offered, places, service, snippet } from '../fixtures/asking.ts';

const files = (all) =>
  Object.entries(all)
    .map(([name, text]) => `// @filename: ${name}\n${text}\n`)
    .join('');

const SHAPES = 'export class Square { side = 1; }';

describe('several files', { timeout: 60_000 }, () => {
  it.each([
    ['a.ts', './a', 'export const n = 1;'],
    ['a.ts', './a.ts', 'export const n = 1;'],
    ['./a.ts', './a.js', 'export const n = 1;'],
    ['lib/index.ts', './lib', 'export const n = 1;'],
    ['a', './a', 'export const n = 1;'],
    ['a.tsx', './a', 'export const n = 1;'],
    ['a.js', './a', 'export const n = 1;'],
    ['a.mjs', './a.mjs', 'export const n = 1;'],
    ['a.d.ts', './a', 'export const n: number;'],
    ['a.json', './a.json', '{ "n": 1 }'],
  ])('finds the types of %s as %s', async (name, specifier, text) => {
    const main = `import { n } from '${specifier}';\nconst wrong: string = n;`;
    expect(await places(files({ [name]: text, 'main.ts': main }))).toEqual(['5:2322']);
  });

  it('reports each problem on its own line, and keeps names apart', async () => {
    const text = files({ 'a.ts': 'const n: 1 = 2;', 'b.ts': 'function f() {', 'c.ts': 'n;' });
    expect(await places(text)).toEqual(['4:1005', '2:2322', '6:2304']);
  });

  it('checks code above the first comment as `index.ts`, and files whose names are bad', async () => {
    const wrong = 'export const n: 1 = 2;';
    const text = `${wrong}\n${files({ '': wrong, 'a.ts': wrong, './a.ts': wrong, 'b.ts': "import '.';" })}`;
    expect(await places(text)).toEqual(['1:2322', '3:2322', '5:2322', '7:2322']);
  });

  it('prefers a .d.ts to the JavaScript that it describes', async () => {
    const main = "import { n } from './a.js'; const known: 'declared' = n;";
    const declared = "export const n: 'declared';";
    const text = files({ 'a.js': 'export let n = 1;', 'a.d.ts': declared, 'b.ts': main });
    expect(await codes(text)).toEqual([]);
  });

  it('forgets a file that is gone, and applies the globals of a .d.ts', async () => {
    const main = "import './a'; VERSION;";
    const ambient = 'declare const VERSION: 1;';
    expect(await codes(files({ 'a.ts': '', 'b.d.ts': ambient, 'main.ts': main }))).toEqual([]);
    expect(await codes(files({ 'main.ts': main }))).toEqual([2307, 2304]);
  });

  it('hovers, completes and answers queries in any file', async () => {
    const both = (first, last) =>
      files({ 'a.ts': `${SHAPES} ${first}`, 'b.ts': `import { Square } from './a'; ${last}` });
    expect(await offered(both('new Square().|', ''))).toEqual(['side']);
    expect(await offered(both('', 'new Square().|'))).toEqual(['side']);
    const [whole, offset] = at(both('', 'new Square().|side'));
    expect(await service.hover(whole, offset)).toMatchObject({ start: offset, end: offset + 4 });
    expect(await service.queries(snippet(both('\nlet a = 1;\n//  ^?', '')))).toEqual([
      { line: 4, text: 'let a: number' },
    ]);
  });

  it('follows and renames a name across files', async () => {
    const main = "import { Square } from './a'; new Square().|side;";
    const [whole, offset] = at(files({ 'a.ts': SHAPES, 'b.ts': main }));
    const declared = whole.text.indexOf('side');
    expect(await service.references(whole, offset)).toMatchObject([
      { start: declared, isDefinition: true },
      { start: offset, isDefinition: false },
    ]);
    expect(await service.renameEdits(whole, offset, 'edge')).toMatchObject({
      edits: [{ start: declared }, { start: offset }],
    });
  });

  it('completes the names of the other files', async () => {
    const text = files({ 'a.ts': '', 'lib/b.json': '{}', 'lib/c.ts': "import '|';" });
    const relative = (await offered(text)).filter((name) => name.startsWith('.'));
    expect(relative).toEqual(['../a', './b.json']);
  });

  it('gives a probe the last file', async () => {
    const text = files({ 'main.ts': 'export type A = 1;', 'last.ts': 'export type A = 2;' });
    const probe = "import type { A } from './main'; export type B = A;";
    expect((await service.probe(snippet(text), probe)).types).toEqual({ B: '2' });
  });
});
