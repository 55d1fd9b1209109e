import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

class Origin {}
class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}
}

export default defineChecks<typeof Solution>([
  {
    name: 'Each call makes a new instance of the right class',
    run({ Registry }, expect) {
      const shapes = new Registry({ origin: Origin, point: Point });
      let first: unknown;
      try {
        first = shapes.create('origin');
      } catch (error) {
        // Engines word this differently, but all of them quote `new`.
        if (error instanceof TypeError && /['|]new['|]/.test(error.message))
          expect.fail(
            'A class cannot be called without `new`, even when it comes out of a table.',
          );
        throw error;
      }
      expect.equal(
        "create('origin') instanceof Origin",
        first instanceof Origin,
        true,
      );
      if (first === shapes.create('origin'))
        expect.fail('Two calls gave the same object. Make one each time.');
    },
  },
  {
    name: 'Arguments reach the constructor',
    run({ Registry }, expect) {
      const shapes = new Registry({ origin: Origin, point: Point });
      expect.equal(
        "create('point', 4, 7)",
        shapes.create('point', 4, 7),
        new Point(4, 7),
      );
    },
  },
  {
    name: 'A class can be added later, to that registry alone',
    run({ Registry }, expect) {
      const table = { origin: Origin };
      const shapes = new Registry(table).register('dot', Point);
      expect.equal(
        "create('dot', 1, 2)",
        shapes.create('dot', 1, 2),
        new Point(1, 2),
      );
      expect.equal(
        "create('origin')",
        shapes.create('origin'),
        new Origin(),
      );
      if ('dot' in table)
        expect.fail(
          '`register` changed the object passed to the constructor. Keep a copy of your own.',
        );
      expect.throws(
        "create('dot') on another registry",
        () => new Registry(table).create('dot' as 'origin'),
        RangeError,
      );
    },
  },
  {
    name: 'Any unknown key throws a `RangeError`',
    run({ Registry }, expect) {
      const shapes = new Registry({ origin: Origin });
      const create = (key: string): unknown =>
        shapes.create(key as 'origin');
      expect.throws("create('blob')", () => create('blob'), RangeError);
      for (const key of ['constructor', 'toString', '__proto__']) {
        try {
          create(key);
        } catch (error) {
          if (error instanceof RangeError) continue;
        }
        expect.fail(
          `\`create('${key}')\` should throw a \`RangeError\`. Plain objects inherit that key: use a \`Map\` or \`Object.hasOwn\`.`,
        );
      }
    },
  },
  {
    name: 'The key decides the arguments and the result',
    uses: ['Registry'],
    setup: `class Cat { lives = 9; }
      class Dog { constructor(public breed: string) {} }
      const pets = new Registry({ cat: Cat }).register('dog', Dog);`,
    types: [
      { expression: "pets.create('cat').lives", is: 'number' },
      { expression: "pets.create('dog', 'pug').breed", is: 'string' },
      { refuses: "pets.create('cat').breed" },
      { refuses: "pets.create('dog')" },
      { refuses: "pets.create('dog', 3)" },
      { refuses: "pets.create('newt')" },
    ],
  },
]);
