import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'The argument names the member',
    step: 1,
    run({ makeBox }, expect) {
      const box = makeBox('width', 7);
      if (Reflect.get(box, 'name') === 7) {
        expect.fail(
          'The value is in a property called `name`, not `width`. To use the value of a variable as a key, put it in square brackets.',
        );
      }
      expect.equal('box.width', box.width, 7);
    },
  },
  {
    name: 'The result is a real `Box`',
    step: 1,
    run({ Box, makeBox }, expect) {
      const box = makeBox('depth', 3);
      if (!(box instanceof Box)) {
        expect.fail(
          'The result is not an instance of `Box`. Add the member to a `new Box()` with `Object.assign`, and return that same object. Spreading a box with `...` makes a plain copy, which has no methods.',
        );
      }
      expect.equal('box.names()', box.names(), ['depth']);
      expect.equal('Object.keys(box)', Object.keys(box), ['depth']);
    },
  },
  {
    name: 'The member holds exactly the value given',
    step: 1,
    run({ makeBox }, expect) {
      for (const value of [
        0,
        '',
        false,
        null,
        undefined,
        NaN,
        [1],
        () => 1,
      ]) {
        const box = makeBox('item', value);
        expect.same('box.item', box.item, value);
        expect.equal('box.names()', box.names(), ['item']);
      }
    },
  },
  {
    name: 'An unusual name works too',
    step: 1,
    run({ makeBox }, expect) {
      for (const name of ['name', 'value', '_id', 'Two words', 'a.b', '']) {
        const box = makeBox(name, 1);
        expect.equal(`makeBox('${name}', 1)['${name}']`, box[name], 1);
        expect.equal('box.names()', box.names(), [name]);
      }
    },
  },
  {
    name: 'Each box keeps its own member',
    step: 1,
    run({ Box, makeBox }, expect) {
      const first = makeBox('size', 1);
      const second = makeBox('size', 2);
      const other = makeBox('colour', 'red');
      expect.equal('first.size', first.size, 1);
      expect.equal('second.size', second.size, 2);
      expect.equal("'size' in other", 'size' in other, false);
      expect.equal("'size' in new Box()", 'size' in new Box(), false);
    },
  },
  {
    name: 'The member has the type of its value',
    step: 2,
    uses: ['makeBox'],
    setup: `const wide = makeBox('width', 7);
      const tagged = makeBox('tag', 'new');
      const dated = makeBox('date', { year: 2000 });`,
    types: [
      { accepts: 'const width: number = wide.width;' },
      { accepts: 'const tag: string = tagged.tag;' },
      { accepts: 'const year: number = dated.date.year;' },
      { refuses: 'const width: string = wide.width;' },
      { expression: 'wide.names()', is: 'string[]' },
    ],
  },
  {
    name: 'Any other name is a type error',
    step: 2,
    uses: ['makeBox'],
    setup: `const box = makeBox('width', 7);`,
    types: [
      { accepts: 'box.width' },
      {
        refuses: 'box.height',
        message:
          'The return type allows a name that was never passed to `makeBox`.',
      },
      { refuses: 'box.bar' },
    ],
  },
  {
    name: 'An inherited name throws a `TypeError`',
    step: 'further',
    run({ makeBox }, expect) {
      for (const name of [
        'names',
        'constructor',
        'toString',
        'valueOf',
        '__proto__',
      ]) {
        expect.throws(
          `makeBox('${name}', 1)`,
          () => makeBox(name, 1),
          TypeError,
        );
      }
      expect.equal("makeBox('size', 1).size", makeBox('size', 1).size, 1);
    },
  },
]);
