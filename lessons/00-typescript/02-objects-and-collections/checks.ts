import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`lastItem` gives the last item, and leaves it there',
    step: 1,
    run({ lastItem }, expect) {
      const items = ['a', 'b', 'c'];
      expect.equal("lastItem(['a', 'b', 'c'])", lastItem(items), 'c');
      expect.equal('items', items, ['a', 'b', 'c']);
      expect.equal("lastItem([''])", lastItem(['']), '');
      expect.equal('lastItem([])', lastItem([]), undefined);
    },
  },
  {
    name: '`stillNeeded` drops what was bought',
    step: 2,
    run({ stillNeeded }, expect) {
      const wanted = ['c', 'b', 'a'];
      const bought = ['z', 'b'];
      const needed = stillNeeded(wanted, bought);
      if (needed?.[0] === '0') {
        expect.fail(
          '`stillNeeded` returned positions in place of items. A `for … in` loop gives positions, so write `for … of`.',
        );
      }
      expect.equal("stillNeeded(['c', 'b', 'a'], ['z', 'b'])", needed, [
        'c',
        'a',
      ]);
      expect.equal('wanted', wanted, ['c', 'b', 'a']);
      expect.equal('bought', bought, ['z', 'b']);
      const twice = stillNeeded(['a', 'a'], ['a']);
      expect.equal("stillNeeded(['a', 'a'], ['a'])", twice, []);
    },
  },
  {
    name: '`stillNeeded` keeps all the rest',
    step: 2,
    run({ stillNeeded }, expect) {
      const odd = stillNeeded(['map', ''], ['maple']);
      expect.equal("stillNeeded(['map', ''], ['maple'])", odd, ['map', '']);
      const twice = stillNeeded(['a', 'a'], []);
      expect.equal("stillNeeded(['a', 'a'], [])", twice, ['a', 'a']);
    },
  },
  {
    name: '`sameItems` is true for arrays with equal contents',
    step: 3,
    run({ sameItems }, expect) {
      const a = ['y', 'x'];
      const b = ['y', 'x'];
      expect.equal(
        "sameItems(['y', 'x'], ['y', 'x'])",
        sameItems(a, b),
        true,
      );
      expect.equal('a', a, ['y', 'x']);
      expect.equal('b', b, ['y', 'x']);
      expect.equal('sameItems([], [])', sameItems([], []), true);
    },
  },
  {
    name: '`sameItems` notices any difference',
    step: 3,
    run({ sameItems }, expect) {
      const pairs: [string[], string[]][] = [
        [
          ['a', 'b'],
          ['b', 'a'],
        ],
        [
          ['a', 'b'],
          ['a', 'c'],
        ],
        [
          ['a', 'b'],
          ['c', 'b'],
        ],
        [['a'], ['a', 'b']],
        [['a', 'b'], ['a']],
        [[], ['']],
      ];
      // Arrays that differ can still be joined into the same text.
      for (const gap of ['', ' ', ',', ', ']) {
        pairs.push([
          [`a${gap}b`, 'c'],
          ['a', `b${gap}c`],
        ]);
      }
      for (const [a, b] of pairs) {
        const call = `sameItems(${JSON.stringify(a)}, ${JSON.stringify(b)})`;
        expect.equal(call, sameItems(a, b), false);
      }
    },
  },
]);
