import fc from 'fast-check';
import { expect, it } from 'vitest';
import { staticImports } from './static-imports.ts';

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
