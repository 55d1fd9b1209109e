import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSearch } from './search.ts';

const blank = { title: '', summary: 'About it.', phrases: '', prose: '', code: '' };
const search = createSearch([
  { ...blank, id: 'hook', prose: 'Python calls __getattr__ on a miss.' },
  { ...blank, id: 'builtin', prose: 'Use getattr with a default.' },
  { ...blank, id: 'units', code: '[Symbol.toPrimitive]() {}' },
]);
const ids = (query) => search(query).map(({ id }) => id);

test('a dunder name is not confused with the bare word', () => {
  expect(ids('__getattr__')).toEqual(['hook']);
  expect(ids('getattr').sort()).toEqual(['builtin', 'hook']);
  expect(search('__getattr__')[0].excerpt).toEqual(['Python calls ', '__getattr__', ' on a miss.']);
});

test.each(['Symbol.toPrimitive', 'primitive', 'toPrim', 'toPrimitve'])(
  '%s finds code without quoting it',
  (query) => {
    expect(search(query)).toMatchObject([{ id: 'units', excerpt: ['About it.', '', ''] }]);
  },
);

test('any query gives a list', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (query) => Array.isArray(search(query))),
    { seed: 5 },
  );
});
