import { expect, test } from 'vitest';
import { followChange } from './anchors.ts';

const TEXT = 'a;\nlog(1);\nb;';

test.each([
  ['a line added above', 3, 0, '\n', ['log(1);']],
  ['a line added below', 10, 0, '\n', ['log(1);']],
  ['typing inside', 7, 1, '234', ['log(234);']],
  ['a cut over its start', 0, 6, 'x', ['(1);']],
  ['a cut over its end', 6, 6, 'x', ['log']],
  ['its line deleted', 3, 8, '', []],
  ['everything replaced', 0, 13, 'something else entirely', []],
])('an anchor after %s', (_, rangeOffset, rangeLength, text, covered) => {
  const edited = TEXT.slice(0, rangeOffset) + text + TEXT.slice(rangeOffset + rangeLength);
  const anchors = followChange([{ start: 3, end: 10 }], { rangeOffset, rangeLength, text });
  expect(anchors.map(({ start, end }) => edited.slice(start, end))).toEqual(covered);
});
