import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { outline } from './outline.ts';
import { runInNode } from './run-in-node.ts';

test('a top-level variable renames its object in earlier steps too', async () => {
  const { steps } = await runInNode(
    `function make() { const made = new Proxy({}, {}); made.a = 1; return made; }
     const settings = make();
     const alias = settings;
     alias.a;`,
    { traced: true },
  );
  expect(outline(steps)).toEqual([
    'write settings.a (created) = 1',
    'read settings.a (value on target of settings) = 1',
  ]);
  expect(steps.find(({ key }) => key === 'a').chain[0].handler.name).toBe('handler of settings');
});

test('a sloppy script keeps its habits, and a strict function its directive', async () => {
  const text = `
    var frozen = Object.freeze({ a: 1 });
    function sloppy() { frozen.a = 2; leaked = 010; return this === globalThis; }
    function strict(n) { 'use strict'; return [this, () => n][0]; }
    if (true) { function hoisted() { return 'hoisted'; } }
    var asked = [];
    var scope = new Proxy({ x: 1 }, { has(target, key) { asked.push(key); return key in target; } });
    with (scope) { console.log(x, frozen.a); }
    console.log(sloppy(), strict(), leaked, hoisted(), asked, typeof globalThis.sloppy);`;
  const compiler = { ...DEFAULT_OPTIONS, javascript: true, script: true, strict: false };
  const { output, steps } = await runInNode(text, { traced: true, compiler });
  expect(output).toEqual((await runInNode(text, { traced: false, compiler })).output);
  expect(output[1]).toMatch(/^true undefined 8 hoisted .*'frozen'.* function$/s);
  expect(outline(steps)).toContain('trap scope.x via with (has trap, forwarded) = true');
});

test('each of several files has a top level, and its own lines', async () => {
  const { steps } = await runInNode(
    `// @filename: shapes.ts
     const SIDES = 4;
     export class Square { get sides() { return SIDES; } }
     // @filename: main.ts
     import { Square } from './shapes.ts';
     const square = new Square();
     square.sides;`,
    { traced: true },
  );
  expect(outline(steps)).toEqual(['read square.sides (accessor on Square.prototype) = 4']);
  expect(steps.map(({ key, range }) => `${range.start.line} ${key}`)).toEqual([
    '7 sides',
    '3 SIDES',
  ]);
});
