import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

/** A fresh class for each check, since `tagged` may change it. */
function planet() {
  return class Planet {
    static moons = 0;
    static colour = 'red';
    static double(n: number): number {
      return n * 2;
    }
    static half = (n: number): number => n / 2;
  };
}

export default defineChecks<typeof Solution>([
  {
    name: "Every static field comes with the class's name",
    run({ tagged }, expect) {
      const Planet = tagged(planet());
      if (Planet.colour?.[0] === 'Function')
        expect.fail(
          'The name is `Function`. In a static getter, `this` is already the class, so its `constructor` is a level too high.',
        );
      expect.equal('Planet.colour', Planet.colour, ['Planet', 'red']);
      expect.equal('Planet.moons', Planet.moons, ['Planet', 0]);
    },
  },
  {
    name: 'An instance gives the same pairs',
    run({ tagged }, expect) {
      const world = new (tagged(planet()))();
      if (world.colour === undefined)
        expect.fail(
          "An instance has no `colour`. Instances don't see statics, so they need a getter of their own.",
        );
      expect.equal('new Planet().colour', world.colour, ['Planet', 'red']);
      expect.equal('new Planet().moons', world.moons, ['Planet', 0]);
    },
  },
  {
    name: 'A subclass gives its own name',
    run({ tagged }, expect) {
      const Planet = tagged(planet());
      class Dwarf extends Planet {}
      if ([Dwarf.colour?.[0], new Dwarf().colour?.[0]].includes('Planet'))
        expect.fail(
          "The subclass reports its parent's name. Work the name out on each read, from `this`.",
        );
      expect.equal('Dwarf.colour', Dwarf.colour, ['Dwarf', 'red']);
      expect.equal('new Dwarf().moons', new Dwarf().moons, ['Dwarf', 0]);
      expect.equal('Planet.colour', Planet.colour, ['Planet', 'red']);
    },
  },
  {
    name: 'The fields are still listed, and functions still work',
    run({ tagged }, expect) {
      const Planet = tagged(planet());
      for (const key of ['moons', 'colour']) {
        if (!Object.keys(Planet).includes(key))
          expect.fail(
            `\`Object.keys(Planet)\` no longer lists \`${key}\`. It must be the class's own, and enumerable.`,
          );
      }
      expect.equal('typeof Planet.half', typeof Planet.half, 'function');
      expect.equal('Planet.half(8)', Planet.half(8), 4);
      expect.equal('Planet.double(8)', Planet.double(8), 16);
    },
  },
  {
    name: 'The types describe the pairs',
    uses: ['tagged'],
    setup: `const Planet = tagged(class { static moons = 2; static colour = 'red'; });`,
    types: [
      {
        refuses: 'Planet.moons.toFixed()',
        message:
          'Like a decorator, this leaves the declared type as it was. The return type must describe the pairs.',
      },
      { expression: 'Planet.moons[0]', is: 'string' },
      { expression: 'Planet.moons[1]', is: 'number' },
      { expression: 'new Planet().moons[1]', is: 'number' },
      { expression: 'Planet.colour[1]', is: 'string' },
    ],
  },
]);
