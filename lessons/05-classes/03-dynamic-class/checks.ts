import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Each field is an accessor on the prototype, starting at 0',
    run({ withFields }, expect) {
      const fields = ['field1', 'width'] as const;
      const Box = withFields(class {}, 'Box', fields);
      const box = new Box();
      for (const field of fields) {
        if (typeof box[field] === 'function')
          expect.fail(
            `\`box.${field}\` is a function. A descriptor with \`value\` stores the function; one with \`get\` calls it.`,
          );
        if (Object.hasOwn(box, field))
          expect.fail(
            `The instance has its own \`${field}\`, which hides the accessor that belongs on the prototype. A class field does that.`,
          );
        expect.equal(`box.${field}`, box[field], 0);
      }
    },
  },
  {
    name: 'Each field of each instance has its own value',
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', ['width', 'depth']);
      const first = new Box();
      const second = new Box();
      first.width = 8;
      first.depth = 3;
      if (second.width === 8)
        expect.fail(
          'Setting one instance changed another. Store each value by `this`.',
        );
      second.width = 2;
      expect.equal('first.width', first.width, 8);
      expect.equal('first.depth', first.depth, 3);
      expect.equal('second.width', second.width, 2);
      expect.equal('second.depth', second.depth, 0);
    },
  },
  {
    name: 'A negative number is refused',
    run({ withFields }, expect) {
      const box = new (withFields(class {}, 'Box', ['width']))();
      box.width = 4;
      expect.throws('box.width = -1', () => (box.width = -1), RangeError);
      expect.equal('box.width', box.width, 4);
      box.width = 0;
      expect.equal('box.width', box.width, 0);
    },
  },
  {
    name: 'The result is a named subclass, and the base is untouched',
    run({ withFields }, expect) {
      class Item {
        constructor(public label: string) {}
      }
      const Crate = withFields(Item, 'Crate', ['width']);
      const crate = new Crate('tea');
      expect.equal('Crate.name', Crate.name, 'Crate');
      expect.equal('crate instanceof Item', crate instanceof Item, true);
      expect.equal("new Crate('tea').label", crate.label, 'tea');
      for (const key of ['width', 'dump'])
        expect.equal(
          `'${key}' in Item.prototype`,
          key in Item.prototype,
          false,
        );
    },
  },
  {
    name: '`dump` gives the current fields and nothing else',
    run({ withFields }, expect) {
      class Item {
        label = 'tea';
        dump(): object {
          return {};
        }
      }
      const box = new (withFields(Item, 'Box', ['width', 'depth']))();
      box.depth = 6;
      expect.equal('box.dump()', box.dump(), { width: 0, depth: 6 });
    },
  },
  {
    name: "The type has the fields and the base's members",
    uses: ['withFields'],
    setup: `class Item { constructor(public label: string) {} }
      const Box = withFields(Item, 'Box', ['width']);
      const box = new Box('tea');`,
    types: [
      { expression: 'box.width', is: 'number' },
      { expression: 'box.label', is: 'string' },
      { refuses: 'box.height' },
      { refuses: 'new Box(1)' },
    ],
  },
]);
