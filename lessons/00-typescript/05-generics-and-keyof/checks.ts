import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`Settings` has the shape of `defaults`',
    step: 1,
    uses: ['Settings'],
    types: [
      {
        expression: '{} as Settings',
        is: '{ theme: string; fontSize: number }',
      },
    ],
  },
  {
    name: '`withDefaults` accepts only real settings',
    step: 2,
    uses: ['withDefaults'],
    types: [
      { accepts: 'withDefaults({})' },
      { accepts: 'withDefaults({ fontSize: 18 })' },
      { accepts: "withDefaults({ theme: 'dark' })" },
      { accepts: "withDefaults({ theme: 'dark', fontSize: 18 })" },
      { refuses: "withDefaults({ them: 'dark' })" },
      { refuses: "withDefaults({ fontSize: 'big' })" },
      { refuses: 'withDefaults({ theme: 1 })' },
    ],
  },
  {
    name: '`withDefaults` still fills in the rest',
    step: 2,
    run({ withDefaults }, expect) {
      const settings = withDefaults({ fontSize: 0 });
      expect.equal('withDefaults({ fontSize: 0 })', settings, {
        theme: 'light',
        fontSize: 0,
      });
    },
  },
  {
    name: '`pluck` knows the keys and their types',
    step: 3,
    uses: ['pluck'],
    setup: "const pets = [{ name: 'Rex', age: 3 }];",
    types: [
      { expression: "pluck(pets, 'name')", is: 'string[]' },
      { expression: "pluck(pets, 'age')", is: 'number[]' },
      { refuses: "pluck(pets, 'colour')" },
    ],
  },
  {
    name: '`pluck` still collects the values',
    step: 3,
    run({ pluck }, expect) {
      const pets = [{ age: 3 }, { age: 0 }];
      expect.equal("pluck(pets, 'age')", pluck(pets, 'age'), [3, 0]);
    },
  },
]);
