import { expect, test } from 'vitest';
import { runInNode } from '../node/run-in-node.ts';
import { landmarkOf, restingRow } from './place.ts';
import { rowsOf } from './rows.ts';
import { expressionOf } from './wording.ts';

const stepsOf = async (text) => (await runInNode(text, { traced: true })).steps;
const DEFAULTS = { filter: '', withRoutine: false, withVariables: true, opened: new Set<number>() };
const outline = (steps, listing) =>
  rowsOf(steps, { ...DEFAULTS, ...listing }).map(({ step, depth }) => `${depth} ${step.key}`);

test('a step inside a hidden one moves out to the nearest that is listed', async () => {
  const steps = await stepsOf(
    'let n = 1; const a = { x: 1, get y() { return [1].map(() => this.x + n); } }; a.y;',
  );
  expect(outline(steps, {})).toEqual(['0 y', '1 x', '1 n']);
  expect(outline(steps, { withRoutine: true })).toEqual(['0 y', '1 map', '2 x', '2 n']);
  expect(outline(steps, { filter: 'map' })).toEqual(['0 map']);
  expect(outline(steps, { withVariables: false })).toEqual(['0 y', '1 x']);
  expect(outline(steps, { withVariables: false, filter: 'n' })).toEqual(['0 n']);
});

test.each([
  ['a getter', 'const o = { a: 1, get b() { return 2; } }; o.a; o.c; o.b;', 'o.b'],
  ['a failed lookup', 'const o = { a: 1 }; o.a; o.c;', 'o.c'],
  ['a shared variable', 'var i = 0; const o = { f: () => i, g: () => i }; o.f();', 'i'],
  ['any lookup', 'console.log(1); const o = { a: 1 }; o.a;', 'o.a'],
  ['nothing', 'console.log(1);', undefined],
])('the panel opens on %s', async (_, text, expected) => {
  const steps = await stepsOf(text);
  const row = restingRow(steps, rowsOf(steps, DEFAULTS), undefined);
  expect(row && expressionOf(row.step)).toBe(expected);
});

test.each([
  ['the same step, wherever it has moved', 'o.c; o.b; o.a; o.a; o.a;', 3],
  ['the last step like it', 'o.b; o.c; o.a; o.c;', 2],
  ['the opening step, if none is like it', 'o.c; o.b;', 1],
])('after an edit the panel shows %s', async (_, edited, expected) => {
  const declaration = 'const o = { a: 1, get b() { return 2; } };';
  const place = landmarkOf(await stepsOf(`${declaration} o.a; o.a;`), 1);
  const steps = await stepsOf(declaration + edited);
  expect(restingRow(steps, rowsOf(steps, DEFAULTS), place).index).toBe(expected);
});
