import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

function makePets(): { id: number; kind: string; age: number }[] {
  return [
    { id: 1, kind: 'cat', age: 3 },
    { id: 2, kind: 'dog', age: 0 },
    { id: 3, kind: 'cat', age: 0 },
  ];
}

export default defineChecks<typeof Solution>([
  {
    name: '`findAll` matches every criterion',
    run({ findAll }, expect) {
      const pets = makePets();
      const [first, , third] = pets;
      expect.equal(
        "findAll(pets, { kind: 'cat' })",
        findAll(pets, { kind: 'cat' }),
        [first, third],
      );
      const both = findAll(pets, { kind: 'cat', id: 3 });
      if (both.includes(first)) {
        expect.fail(
          'An item was chosen though only one of two criteria matched. All of them must.',
        );
      }
      expect.equal("findAll(pets, { kind: 'cat', id: 3 })", both, [third]);
      expect.equal('findAll(pets, {})', findAll(pets, {}), makePets());
    },
  },
  {
    name: 'A criterion of `0` counts',
    run({ findAll }, expect) {
      const pets = makePets();
      const young = findAll(pets, { age: 0 });
      if (young.length === pets.length) {
        expect.fail(
          '`{ age: 0 }` was ignored. Compare every key that was given, whether or not its value is truthy.',
        );
      }
      expect.equal('findAll(pets, { age: 0 })', young, pets.slice(1));
      const mixed = [{ n: 0 }, { n: '' }, { n: false }];
      expect.equal(
        "findAll([{ n: 0 }, { n: '' }, { n: false }], { n: 0 })",
        findAll(mixed, { n: 0 }),
        [{ n: 0 }],
      );
    },
  },
  {
    name: '`findOne` gives the first match, or `undefined`',
    run({ findOne }, expect) {
      const pets = makePets();
      expect.same(
        'findOne(pets, { age: 0 })',
        findOne(pets, { age: 0 }),
        pets[1],
      );
      expect.same(
        "findOne(pets, { kind: 'dog', age: 3 })",
        findOne(pets, { kind: 'dog', age: 3 }),
        undefined,
      );
    },
  },
  {
    name: '`indexBy` maps each value to its item',
    run({ indexBy }, expect) {
      const pets = makePets();
      const byId = indexBy(pets, 'id');
      expect.same("indexBy(pets, 'id').get(2)", byId.get(2), pets[1]);
      expect.equal("indexBy(pets, 'id').size", byId.size, 3);
    },
  },
  {
    name: '`indexBy` refuses a field that is not unique',
    run({ indexBy }, expect) {
      for (const key of ['kind', 'age'] as const) {
        expect.throws(
          `indexBy(pets, '${key}')`,
          () => indexBy(makePets(), key),
          Error,
        );
      }
    },
  },
  {
    name: 'The type of `findOne` admits a miss',
    uses: ['findOne'],
    setup: `const pets = [{ kind: 'cat', age: 3 }];`,
    types: [
      {
        expression: "findOne(pets, { kind: 'cat' })?.kind.length ?? 0",
        is: 'number',
      },
      {
        refuses: "findOne(pets, { kind: 'cat' }).age",
        message:
          'A search can miss, so the return type must include `undefined`.',
      },
    ],
  },
  {
    name: 'The types still check the criteria',
    uses: ['findAll', 'findOne'],
    setup: `const pets = [{ kind: 'cat', age: 3 }];`,
    types: [
      { expression: 'findAll(pets, { age: 3 })[0].kind', is: 'string' },
      { refuses: "findAll(pets, { colour: 'black' })" },
      { refuses: "findAll(pets, { age: '3' })" },
      { refuses: "findOne(pets, { colour: 'black' })" },
    ],
  },
]);
