import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'The argument names the member',
    run({ makeBox }, expect) {
      const box = makeBox('width', 7);
      if (Reflect.get(box, 'name') === 7) {
        expect.fail(
          'The property is called `name`. A key is evaluated only when it stands in square brackets.',
        );
      }
      expect.equal("makeBox('width', 7).width", box.width, 7);
      expect.equal(
        "makeBox('on', false).on",
        makeBox('on', false).on,
        false,
      );
    },
  },
  {
    name: 'The result is a real `Box`',
    run({ Box, makeBox }, expect) {
      const box = makeBox('depth', 3);
      if (!(box instanceof Box)) {
        expect.fail(
          'The result is not a `Box`. Spreading a box into `{ … }` leaves its methods behind: add the member to the instance itself.',
        );
      }
      expect.equal('box.names()', box.names(), ['depth']);
    },
  },
  {
    name: 'Each box keeps its own member',
    run({ makeBox }, expect) {
      const first = makeBox('size', 1);
      const second = makeBox('size', 2);
      const other = makeBox('colour', 'red');
      expect.equal('first.size', first.size, 1);
      expect.equal('second.size', second.size, 2);
      expect.equal("'size' in other", 'size' in other, false);
    },
  },
  {
    name: 'The member has the type of its value',
    uses: ['makeBox'],
    setup: `const wide = makeBox('width', 7);
      const tagged = makeBox('tag', 'new');`,
    types: [
      { accepts: 'const width: number = wide.width;' },
      { accepts: 'const tag: string = tagged.tag;' },
      { refuses: 'const width: string = wide.width;' },
      { expression: 'wide.names()', is: 'string[]' },
    ],
  },
  {
    name: 'Any other name is a type error',
    uses: ['makeBox'],
    setup: `const box = makeBox('width', 7);`,
    types: [
      { accepts: 'box.width' },
      {
        refuses: 'box.height',
        message:
          'The key has widened to `string`. Capture it in a type parameter, and use that in the return type.',
      },
    ],
  },
]);
