import { expect, test } from 'vitest';
import { splitRegions } from '../../lessons/node/build/regions.ts';
import { shownNames } from '../shared/shown-names.ts';
import { nameTypes } from './name-types.ts';

const { text, regions, regionLines } = splitRegions(
  'box.ts',
  `class Box {
  #size = 1;
  // #region grow

  grow(by: number) {
    return ['😀 by', this.#size + by];
  }
  // #endregion
}
`,
);
const lines = regions.get('grow').split('\n');

test('each name in a dedented region has the type that it has in its file', async () => {
  const names = shownNames({ text, ...(await nameTypes(text)) }, lines, regionLines.get('grow'));
  expect(
    names.map(({ line, start, end, signature }) => [lines[line].slice(start, end), signature]),
  ).toEqual([
    ['grow', '(method) Box.grow(by: number): (string | number)[]'],
    ['by', '(parameter) by: number'],
    ['this', 'this: this'],
    ['#size', '(property) Box.#size: number'],
    ['by', '(parameter) by: number'],
  ]);
}, 60_000);

test('a line that differs from the file has no types', () => {
  const file = { text: 'let a = 1;\n', names: [[1, 5, 1, 0]], signatures: ['let a: number'] };
  expect(shownNames(file, ['let a = 1;'], 1)).toHaveLength(1);
  expect(shownNames(file, ['let a = "";'], 1)).toEqual([]);
});
