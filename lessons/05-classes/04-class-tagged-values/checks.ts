import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: "Every static field comes with the class's name",
    step: 1,
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static colour = 'red';
          static moons = 0;
          static _note = '';
          static ring = null;
          static gases: string[] = ['argon'];
        },
      );
      if (Planet.colour?.[0] === 'Function')
        expect.fail(
          "The name in `Planet.colour` should be `'Planet'`, but is `'Function'`, which is the name of `Planet.constructor`. In a static getter, `this` is already the class.",
        );
      expect.equal('Planet.colour', Planet.colour, ['Planet', 'red']);
      expect.equal('Planet.moons', Planet.moons, ['Planet', 0]);
      expect.equal('Planet._note', Planet._note, ['Planet', '']);
      expect.equal('Planet.ring', Planet.ring, ['Planet', null]);
      expect.equal('Planet.gases', Planet.gases, ['Planet', ['argon']]);
    },
  },
  {
    name: 'A subclass gives its own name',
    step: 1,
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static colour = 'red';
        },
      );
      class Dwarf extends Planet {}
      class Plutoid extends Dwarf {}
      if (Dwarf.colour?.[0] === 'Planet')
        expect.fail(
          "The name in `Dwarf.colour` should be `'Dwarf'`, but is `'Planet'`, which is its parent's name.",
        );
      expect.equal('Dwarf.colour', Dwarf.colour, ['Dwarf', 'red']);
      expect.equal('Plutoid.colour', Plutoid.colour, ['Plutoid', 'red']);
      expect.equal('Planet.colour', Planet.colour, ['Planet', 'red']);
    },
  },
  {
    name: 'Two tagged classes keep their own values',
    step: 1,
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static colour = 'red';
        },
      );
      const Star = tagged(
        class Star {
          static colour = 'white';
        },
      );
      expect.equal('Planet.colour', Planet.colour, ['Planet', 'red']);
      expect.equal('Star.colour', Star.colour, ['Star', 'white']);
    },
  },
  {
    name: '`Object.keys` lists the fields',
    step: 1,
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static moons = 0;
          static colour = 'red';
        },
      );
      for (const key of ['moons', 'colour']) {
        if (!Object.keys(Planet).includes(key))
          expect.fail(
            `\`Object.keys(Planet)\` does not list \`${key}\`. It lists only own properties that are enumerable.`,
          );
      }
      expect.equal(
        'Object.keys(Planet).sort()',
        Object.keys(Planet).sort(),
        ['colour', 'moons'],
      );
    },
  },
  {
    name: 'An instance gives the same pairs',
    step: 2,
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static moons = 0;
          static colour = 'red';
        },
      );
      const world = new Planet();
      if (!('colour' in (world as object)) && world.colour === undefined)
        expect.fail(
          '`world` has no `colour`. Instances do not see static members, so they need a getter of their own.',
        );
      expect.equal('world.colour', world.colour, ['Planet', 'red']);
      expect.equal('world.moons', world.moons, ['Planet', 0]);
    },
  },
  {
    name: "An instance of a subclass gives the subclass's name",
    step: 2,
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static colour = 'red';
          constructor(public name: string) {}
        },
      );
      class Dwarf extends Planet {}
      const mars = new Planet('Mars');
      expect.equal("new Dwarf('Ceres').colour", new Dwarf('Ceres').colour, [
        'Dwarf',
        'red',
      ]);
      expect.equal('mars.colour', mars.colour, ['Planet', 'red']);
      expect.equal('mars.name', mars.name, 'Mars');
    },
  },
  {
    name: 'Static methods read the plain values',
    step: 3,
    run({ tagged }, expect) {
      const Counter = tagged(
        class Counter {
          static count = 21;
          static twice(): number {
            return this.count * 2;
          }
          static plus(a: number, b: number): number {
            return Counter.count + a + b;
          }
          static half: (n: number) => number = (n) => n / 2;
        },
      );
      class Tally extends Counter {}
      const { half } = Counter;
      expect.equal('Counter.twice()', Counter.twice(), 42);
      expect.equal('Tally.twice()', Tally.twice(), 42);
      expect.equal('Counter.plus(1, 2)', Counter.plus(1, 2), 24);
      expect.equal('half(8)', half(8), 4);
    },
  },
  {
    name: 'The pairs show what a static method wrote',
    step: 3,
    run({ tagged }, expect) {
      const Counter = tagged(
        class Counter {
          static count = 0;
          static #step = 5;
          static bump(): void {
            this.count += this.#step;
          }
        },
      );
      const counter = new Counter();
      expect.equal('Counter.count', Counter.count, ['Counter', 0]);
      Counter.bump();
      expect.equal('Counter.count /* after bump() */', Counter.count, [
        'Counter',
        5,
      ]);
      expect.equal('counter.count /* after bump() */', counter.count, [
        'Counter',
        5,
      ]);
    },
  },
  {
    name: 'Inherited static methods still work',
    step: 3,
    run({ tagged }, expect) {
      class Shape {
        static side = 3;
        static perimeter(): number {
          return this.side * 4;
        }
        static grow(): void {
          this.side++;
        }
      }
      const Square = tagged(class Square extends Shape {});
      expect.equal('Square.perimeter()', Square.perimeter(), 12);
      Square.grow();
      expect.equal(
        'Square.perimeter() /* after grow() */',
        Square.perimeter(),
        16,
      );
    },
  },
  {
    name: 'The types describe the pairs',
    step: 4,
    uses: ['tagged'],
    setup: `const Planet = tagged(class { static moons = 2; static colour = 'red'; static orbit() { return 687; } });`,
    types: [
      {
        refuses: 'Planet.moons.toFixed()',
        message: 'The checker must know that `Planet.moons` is a pair.',
      },
      { expression: 'Planet.moons[0]', is: 'string' },
      { expression: 'Planet.moons[1]', is: 'number' },
      { expression: 'new Planet().moons[1]', is: 'number' },
      { expression: 'Planet.colour[1]', is: 'string' },
      { expression: 'Planet.orbit()', is: 'number' },
    ],
  },
  {
    name: 'A static method knows the subclass that it was called on',
    step: 'further',
    run({ tagged }, expect) {
      const Planet = tagged(
        class Planet {
          static made = 0;
          static describe(): string {
            return `${this.name} ${this.made}`;
          }
          static make(): object {
            this.made++;
            return new this();
          }
        },
      );
      class Dwarf extends Planet {}
      expect.equal('Dwarf.describe()', Dwarf.describe(), 'Dwarf 0');
      expect.equal(
        'Dwarf.make() instanceof Dwarf',
        Dwarf.make() instanceof Dwarf,
        true,
      );
      expect.equal('Dwarf.made', Dwarf.made, ['Dwarf', 1]);
      expect.equal('Planet.describe()', Planet.describe(), 'Planet 1');
    },
  },
  {
    name: 'Inherited fields and static getters give pairs too',
    step: 'further',
    run({ tagged }, expect) {
      class Shape {
        static side = 3;
      }
      const Square = tagged(
        class Square extends Shape {
          static get area(): number {
            return this.side ** 2;
          }
        },
      );
      Shape.side = 4;
      expect.equal('Square.side', Square.side, ['Square', 4]);
      expect.equal('Square.area', Square.area, ['Square', 16]);
    },
  },
]);
