import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const setup = `const Size = defineRecord(['width', 'height']);
  const size = Size(4, 3);`;

export default defineChecks<typeof Solution>([
  {
    name: 'Each call pairs the names with its own values',
    run({ defineRecord }, expect) {
      const Colour = defineRecord(['r', 'g', 'b']);
      const orange = Colour(255, 128, 0);
      const navy = Colour(0, 0, 128);
      expect.equal(
        'Colour(255, 128, 0)',
        { ...orange },
        { r: 255, g: 128, b: 0 },
      );
      expect.equal(
        'Colour(0, 0, 128)',
        { ...navy },
        { r: 0, g: 0, b: 128 },
      );
    },
  },
  {
    name: 'A record is frozen',
    run({ defineRecord }, expect) {
      const size = defineRecord(['width', 'height'])(4, 3);
      if (Reflect.set(size, 'width', 9) && size.width === 9) {
        expect.fail(
          '`size.width` could be overwritten. `Readonly` is erased before the code runs, so freeze the record too.',
        );
      }
      expect.equal('Object.isFrozen(size)', Object.isFrozen(size), true);
    },
  },
  {
    name: 'The wrong number of values throws a `TypeError`',
    run({ defineRecord }, expect) {
      const Size = defineRecord<string[]>(['width', 'height']);
      expect.equal('Size(4, 3).height', Size(4, 3).height, 3);
      expect.throws('Size(4)', () => Size(4), TypeError);
      expect.throws('Size(4, 3, 2)', () => Size(4, 3, 2), TypeError);
    },
  },
  {
    name: 'The type knows the names',
    uses: ['defineRecord'],
    setup,
    types: [
      { expression: 'size.width', is: 'number' },
      { expression: 'size.height', is: 'number' },
      {
        refuses: 'size.depth',
        message:
          'The type has forgotten the names. Its keys should be the members of `Names`, not `string`.',
      },
    ],
  },
  {
    name: 'Assigning to a field is a type error',
    uses: ['defineRecord'],
    setup,
    types: [
      { accepts: 'size.width' },
      { refuses: 'size.width = 9;', message: 'Make the type `Readonly`.' },
    ],
  },
]);
