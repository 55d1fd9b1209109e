import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const setup = `const size = defineRecord(['width', 'height'])(4, 3);
  const colour = defineRecord(['r', 'g', 'b'])(255, 128, 0);`;

export default defineChecks<typeof Solution>([
  {
    name: 'Each call pairs the names with its own values',
    step: 1,
    run({ defineRecord }, expect) {
      const Colour = defineRecord(['r', 'g', 'b']);
      const Size = defineRecord(['width', 'height']);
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
      expect.equal(
        'Size(4, 3)',
        { ...Size(4, 3) },
        { width: 4, height: 3 },
      );
    },
  },
  {
    name: 'Unusual names and numbers are kept',
    step: 1,
    run({ defineRecord }, expect) {
      const Odd = defineRecord(['_id', 'constructor', '2']);
      const odd = Odd(-1.5, 0, NaN);
      expect.same('odd._id', odd._id, -1.5);
      expect.same('odd.constructor', odd.constructor, 0);
      expect.same("odd['2']", odd['2'], NaN);
    },
  },
  {
    name: 'Each call makes a new record',
    step: 1,
    run({ defineRecord }, expect) {
      const Size = defineRecord(['width', 'height']);
      expect.equal(
        'Size(4, 3) === Size(4, 3)',
        Size(4, 3) === Size(4, 3),
        false,
      );
    },
  },
  {
    name: 'A record is frozen',
    step: 1,
    run({ defineRecord }, expect) {
      const size = defineRecord(['width', 'height'])(4, 3);
      if (Reflect.set(size, 'width', 9) && size.width === 9) {
        expect.fail(
          '`size.width` could be overwritten. A type is erased before the code runs, so the record itself must be frozen.',
        );
      }
      expect.equal('Object.isFrozen(size)', Object.isFrozen(size), true);
    },
  },
  {
    name: 'Too few values throw a `TypeError`',
    step: 2,
    run({ defineRecord }, expect) {
      const Size = defineRecord<string[]>(['width', 'height']);
      expect.throws('Size(4)', () => Size(4), TypeError);
      expect.throws('Size()', () => Size(), TypeError);
      expect.equal('Size(4, 0).height', Size(4, 0).height, 0);
    },
  },
  {
    name: 'Too many values throw a `TypeError`',
    step: 2,
    run({ defineRecord }, expect) {
      const Size = defineRecord<string[]>(['width', 'height']);
      expect.throws('Size(4, 3, 2)', () => Size(4, 3, 2), TypeError);
      expect.throws('Size(4, 3, 0)', () => Size(4, 3, 0), TypeError);
    },
  },
  {
    name: 'A record with no names takes no values',
    step: 2,
    run({ defineRecord }, expect) {
      const Empty = defineRecord<string[]>([]);
      expect.equal('Empty()', { ...Empty() }, {});
      expect.throws('Empty(1)', () => Empty(1), TypeError);
    },
  },
  {
    name: 'The type knows the names',
    step: 3,
    uses: ['defineRecord'],
    setup,
    types: [
      { expression: 'size.width', is: 'number' },
      { expression: 'size.height', is: 'number' },
      { expression: 'colour.b', is: 'number' },
      {
        refuses: 'size.depth',
        message: 'The type allows a name that was not in the list.',
      },
      { refuses: 'size.x' },
      { refuses: 'size.length' },
    ],
  },
  {
    name: 'Assigning to a field is a type error',
    step: 3,
    uses: ['defineRecord'],
    setup,
    types: [
      { accepts: 'size.width' },
      {
        refuses: 'size.width = 9;',
        message: 'The type of a record should be read-only.',
      },
      { refuses: 'colour.b = 9;' },
    ],
  },
]);
