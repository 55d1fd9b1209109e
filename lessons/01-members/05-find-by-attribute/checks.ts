import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

function makePets(): { id: number; kind: string; age: number }[] {
  return [
    { id: 3, kind: 'cat', age: 3 },
    { id: 2, kind: 'dog', age: 0 },
    { id: 1, kind: 'cat', age: 0 },
  ];
}

// No two of these are ===, though many are == or print the same.
const VALUES = [
  0,
  '',
  false,
  null,
  undefined,
  1,
  '1',
  'a',
  'A',
  'constructor',
  '__proto__',
  [1],
  [1],
];

function show(value: unknown): string {
  return JSON.stringify(value) ?? 'undefined';
}

export default defineChecks<typeof Solution>([
  {
    name: '`findAll` returns the matching items in order',
    step: 1,
    run({ findAll }, expect) {
      const pets = makePets();
      const [first, , third] = pets;
      const cats = findAll(pets, { kind: 'cat' });
      expect.equal("findAll(pets, { kind: 'cat' })", cats, [first, third]);
      expect.same('cats[0]', cats[0], first);
      expect.equal(
        "findAll(pets, { kind: 'ca' })",
        findAll(pets, { kind: 'ca' }),
        [],
      );
    },
  },
  {
    name: 'An item must match all the criteria',
    step: 1,
    run({ findAll }, expect) {
      const pets = makePets();
      const two = findAll(pets, { kind: 'cat', id: 1 });
      expect.equal("findAll(pets, { kind: 'cat', id: 1 })", two, [pets[2]]);
      const three = findAll(pets, { id: 1, kind: 'cat', age: 3 });
      expect.equal(
        "findAll(pets, { id: 1, kind: 'cat', age: 3 })",
        three,
        [],
      );
    },
  },
  {
    name: 'Empty criteria match every item',
    step: 1,
    run({ findAll }, expect) {
      expect.equal(
        'findAll(pets, {})',
        findAll(makePets(), {}),
        makePets(),
      );
    },
  },
  {
    name: 'Every criterion is compared with `===`, even `0`',
    step: 1,
    run({ findAll }, expect) {
      const items = VALUES.map((value) => ({ _n: value }));
      for (const item of items) {
        const found = findAll(items, { _n: item._n });
        const call = `findAll(items, { _n: ${show(item._n)} })`;
        if (found.length === items.length) {
          expect.fail(
            `\`${call}\` returned every item, as if the criterion was ignored. Only one item has that value.`,
          );
        }
        expect.equal(call, found, [item]);
      }
      const unequal = findAll([{ n: NaN }], { n: NaN });
      expect.equal('findAll([{ n: NaN }], { n: NaN })', unequal, []);
    },
  },
  {
    name: 'The types of `findAll` still check the criteria',
    step: 1,
    uses: ['findAll'],
    setup: `const pets = [{ kind: 'cat', age: 3 }];`,
    types: [
      { expression: 'findAll(pets, { age: 3 })[0].kind', is: 'string' },
      { refuses: "findAll(pets, { colour: 'black' })" },
      { refuses: "findAll(pets, { age: '3' })" },
    ],
  },
  {
    name: '`findOne` gives the first match',
    step: 2,
    run({ findOne }, expect) {
      const pets = makePets();
      expect.same(
        'findOne(pets, { age: 0 })',
        findOne(pets, { age: 0 }),
        pets[1],
      );
      expect.same('findOne(pets, {})', findOne(pets, {}), pets[0]);
      const kitten = findOne(pets, { kind: 'cat', age: 0 });
      expect.same(
        "findOne(pets, { kind: 'cat', age: 0 })",
        kitten,
        pets[2],
      );
    },
  },
  {
    name: '`findOne` compares with `===` too',
    step: 2,
    run({ findOne }, expect) {
      const items = VALUES.map((value) => ({ n: value }));
      for (const item of items) {
        const found = findOne(items, { n: item.n });
        expect.same(`findOne(items, { n: ${show(item.n)} })`, found, item);
      }
    },
  },
  {
    name: '`findOne` gives `undefined` when nothing matches',
    step: 2,
    run({ findOne }, expect) {
      const found = findOne(makePets(), { kind: 'dog', age: 3 });
      expect.same(
        "findOne(pets, { kind: 'dog', age: 3 })",
        found,
        undefined,
      );
      expect.same('findOne([], {})', findOne<object>([], {}), undefined);
    },
  },
  {
    name: 'The type of `findOne` admits a miss',
    step: 2,
    uses: ['findOne'],
    setup: `const pets = [{ kind: 'cat', age: 3 }];`,
    types: [
      {
        refuses: "findOne(pets, { kind: 'cat' }).age",
        message:
          'A search can miss, so the return type must include `undefined`.',
      },
      {
        expression: "findOne(pets, { kind: 'cat' })?.age",
        is: 'number | undefined',
      },
      {
        accepts:
          'const pet = findOne(pets, {}); if (pet !== undefined) pet.age;',
      },
      { refuses: "findOne(pets, { colour: 'black' })" },
      { refuses: "findOne(pets, { age: '3' })" },
    ],
  },
  {
    name: '`indexBy` maps each value to its item',
    step: 3,
    run({ indexBy }, expect) {
      const pets = makePets();
      const byId = indexBy(pets, 'id');
      expect.equal('byId instanceof Map', byId instanceof Map, true);
      if (byId.size === 0 && Object.hasOwn(byId, 2)) {
        expect.fail(
          'The items became properties of the `Map`, which still has no entries. Brackets do not reach the entries of a `Map`, so add each item with `set`.',
        );
      }
      expect.same('byId.get(2)', byId.get(2), pets[1]);
      expect.equal('byId.size', byId.size, 3);
      expect.equal(
        "indexBy([], 'id').size",
        indexBy(pets.slice(3), 'id').size,
        0,
      );
    },
  },
  {
    name: '`indexBy` accepts any values that differ',
    step: 3,
    run({ indexBy }, expect) {
      const items = VALUES.map((value) => ({ n: value }));
      for (const item of items) {
        try {
          indexBy([item], 'n');
        } catch (error) {
          expect.fail(
            `\`indexBy([{ n: ${show(item.n)} }], 'n')\` threw \`${String(error)}\`, although one item cannot clash with another. Ask the \`Map\` with \`has\`, before you call \`set\`. The operator \`in\` looks at its properties, and not at its entries.`,
          );
        }
      }
      const index = indexBy(items, 'n');
      for (const item of items) {
        expect.same(`index.get(${show(item.n)})`, index.get(item.n), item);
      }
    },
  },
  {
    name: '`indexBy` throws when two items share a value',
    step: 3,
    run({ indexBy }, expect) {
      for (const n of ['cat', 0, '', null, undefined]) {
        const items = [{ n }, { n: 'other' }, { n }];
        const twin = `{ n: ${show(n)} }`;
        const call = `indexBy([${twin}, { n: "other" }, ${twin}], 'n')`;
        expect.throws(call, () => indexBy(items, 'n'), Error);
      }
    },
  },
]);
