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

const row = (id, title, phrases, names) => ({ ...blank, id, title, phrases, names });
const withRows = createSearch([
  { ...blank, id: 'lesson', prose: 'It never calls isinstance.' },
  row('ts-assign', 'cache ??= 1', 'if cache is None', ['??=']),
  row('ts-nullish', 'a ?? b', 'b if a is None else a', ['??']),
  row('ts-chain', 'user?.name', 'none', ['optional chaining']),
  row('ts-never', 'never', 'NoReturn', ['never']),
  row('ts-instanceof', 'pet instanceof Dog', 'isinstance(pet, Dog)', ['instanceof']),
]);

test.each([
  ['?.', ['reference/#ts-chain']],
  [' ?? ', ['reference/#ts-nullish', 'reference/#ts-assign']],
  ['Optional chain', ['reference/#ts-chain']],
  ['never', ['reference/#ts-never', 'lessons/lesson/']],
  ['isinstance', ['lessons/lesson/', 'reference/#ts-instanceof']],
  ['', []],
])('"%s" finds the rows of the phrasebook', (query, paths) => {
  expect(withRows(query).map(({ path }) => path)).toEqual(paths);
});
