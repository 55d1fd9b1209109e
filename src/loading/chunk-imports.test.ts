import fc from 'fast-check';
import { expect, it } from 'vitest';
import { firstDynamicImport, relink, staticImports } from './chunk-imports.ts';

const BASE = 'https://site.test/sub/assets/';

it('finds every form of static import, minified or not, and no dynamic one', () => {
  const form = fc.constantFrom(
    'import{a as b,$}from"@";',
    'import"@";',
    'import*as n from"@";',
    'export{a}from"@";',
    "import d, { e } from '@'\n",
    'export * from "@";\n',
  );
  const imports = fc.array(fc.tuple(form, fc.stringMatching(/^[\w-]{1,12}$/)));
  fc.assert(
    fc.property(imports, (list) => {
      const head = list.map(([text, name]) => text.replace('@', `./${name}.js`)).join('');
      const code = `${head}import("./lazy.js");let s='from "./text.js"';`;
      expect(staticImports(code, `${BASE}main.js`)).toEqual(
        list.map(([, name]) => `${BASE}${name}.js`),
      );
    }),
    { seed: 1 },
  );
});

it('finds the chunk that a loader asks for', () => {
  expect(firstDynamicImport('()=>p(()=>import(`./a-1.js`),[],import.meta.url)')).toBe('./a-1.js');
  expect(firstDynamicImport('()=>load()')).toBeUndefined();
});

it('relinks a chunk to the new addresses of those that moved, and the old ones of the rest', () => {
  const code = 'import{a}from"./a.js";import"./b.js";import(`./c.js`);f("./a.js")';
  expect(relink(code, 'http://h/x.js', new Map([['http://h/a.js', 'blob:1']]))).toBe(
    'import.meta.url="http://h/x.js";import{a}from"blob:1";import"http://h/b.js";import("http://h/c.js");f("./a.js")',
  );
});
