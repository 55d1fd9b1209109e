import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const awkward = ['width', '_width', 'values', 'toString', '__proto__'];

export default defineChecks<typeof Solution>([
  {
    name: 'Each field is an accessor on the prototype, starting at 0',
    step: 1,
    run({ withFields }, expect) {
      const fields = ['field1', 'width'] as const;
      const Box = withFields(class {}, 'Box', fields);
      const box = new Box();
      for (const field of fields) {
        if (typeof box[field] === 'function') {
          expect.fail(
            `\`box.${field}\` should be 0, but is a function. A read calls a function only if it is the descriptor's \`get\`.`,
          );
        }
        const found = Object.getOwnPropertyDescriptor(Box.prototype, field);
        if (!found?.get || !found.set) {
          expect.fail(
            `\`Box.prototype\` should have a getter and a setter of its own for \`${field}\`.`,
          );
        }
        expect.equal(`box.${field}`, box[field], 0);
        box[field] = 1;
        if (Object.hasOwn(box, field)) {
          expect.fail(
            `The instance has its own \`${field}\`, which hides any accessor on the prototype.`,
          );
        }
      }
    },
  },
  {
    name: 'Each field of each instance has its own value',
    step: 1,
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', ['width', 'depth']);
      const first = new Box();
      const second = new Box();
      first.width = 8;
      if (second.width === 8) {
        expect.fail(
          'Setting one instance changed another. Store each value by `this`.',
        );
      }
      first.depth = 3;
      second.width = 2.5;
      expect.equal('first.width', first.width, 8);
      expect.equal('first.depth', first.depth, 3);
      expect.equal('second.width', second.width, 2.5);
      expect.equal('second.depth', second.depth, 0);
      expect.equal('new Box().width', new Box().width, 0);
      expect.equal('first.width /* after new Box() */', first.width, 8);
    },
  },
  {
    name: "The base's constructor can assign to a field",
    step: 1,
    run({ withFields }, expect) {
      class Shape {
        declare width: number;
        constructor() {
          this.width = 3;
        }
      }
      const Box = withFields(Shape, 'Box', ['width', 'depth']);
      try {
        new Box();
      } catch (error) {
        expect.fail(
          `The base's constructor assigns to \`width\`, before any field of the subclass exists. \`new Box()\` threw \`${String(error)}\`.`,
        );
      }
      const box = new Box();
      expect.equal(
        "box.width /* after the base's constructor assigned 3 */",
        box.width,
        3,
      );
      expect.equal('box.depth', box.depth, 0);
    },
  },
  {
    name: "The type still has the fields and the base's members",
    step: 1,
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
  {
    name: 'A negative number is refused, and the old value stays',
    step: 2,
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', ['width', 'depth']);
      const box = new Box();
      box.width = 4;
      expect.throws('box.width = -1', () => (box.width = -1), RangeError);
      expect.equal('box.width /* after the refused -1 */', box.width, 4);
      expect.throws(
        'box.depth = -0.5',
        () => (box.depth = -0.5),
        RangeError,
      );
      expect.equal('box.depth /* after the refused -0.5 */', box.depth, 0);
    },
  },
  {
    name: '0 is not negative',
    step: 2,
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', ['width']);
      const box = new Box();
      box.width = 4;
      try {
        box.width = 0;
      } catch (error) {
        expect.fail(
          `Assigning 0 should be allowed, but threw \`${String(error)}\`.`,
        );
      }
      expect.equal('box.width /* after box.width = 0 */', box.width, 0);
    },
  },
  {
    name: '`dump` gives the current fields and nothing else',
    step: 3,
    run({ withFields }, expect) {
      class Item {
        label = 'tea';
        dump(): object {
          return { label: this.label };
        }
      }
      const Box = withFields(Item, 'Box', ['width', 'depth']);
      const Tube = withFields(Item, 'Tube', ['radius']);
      const box = new Box();
      box.depth = 6;
      expect.equal('box.dump()', box.dump(), { width: 0, depth: 6 });
      expect.equal('new Box().dump()', new Box().dump(), {
        width: 0,
        depth: 0,
      });
      expect.equal('new Tube().dump()', new Tube().dump(), { radius: 0 });
    },
  },
  {
    name: '`dump` makes a new object each time',
    step: 3,
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', ['width']);
      const box = new Box();
      expect.equal('typeof box.dump', typeof box.dump, 'function');
      box.width = 1;
      const earlier = box.dump();
      box.width = 2;
      expect.equal('box.dump()', box.dump(), { width: 2 });
      expect.equal('earlier /* dumped when width was 1 */', earlier, {
        width: 1,
      });
    },
  },
  {
    name: 'The result is a subclass with the given name',
    step: 4,
    run({ withFields }, expect) {
      class Item {
        constructor(
          public label: string,
          public count: number,
        ) {}
      }
      const Crate = withFields(Item, 'Crate', ['width']);
      const Bare = withFields(Item, 'bare item', []);
      const crate = new Crate('tea', 2);
      expect.equal('Crate.name', Crate.name, 'Crate');
      expect.equal('Bare.name', Bare.name, 'bare item');
      expect.equal('crate instanceof Item', crate instanceof Item, true);
      expect.equal('crate.label', crate.label, 'tea');
      expect.equal('crate.count', crate.count, 2);
    },
  },
  {
    name: 'The base is left as it was',
    step: 4,
    run({ withFields }, expect) {
      class Item {}
      const { name } = Item;
      withFields(Item, 'Crate', ['width']);
      expect.equal('Item.name', Item.name, name);
      expect.equal(
        'Object.getOwnPropertyNames(Item.prototype)',
        Object.getOwnPropertyNames(Item.prototype),
        ['constructor'],
      );
    },
  },
  {
    name: 'Awkward names work, such as `_width` beside `width`',
    step: 'further',
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', awkward);
      const box = new Box();
      for (const [index, field] of awkward.entries()) {
        expect.equal(`box.${field} /* before it is set */`, box[field], 0);
        box[field] = index + 1;
      }
      for (const [index, field] of awkward.entries()) {
        expect.equal(`box.${field}`, box[field], index + 1);
      }
    },
  },
  {
    name: '`dump` includes the fields with awkward names',
    step: 'further',
    run({ withFields }, expect) {
      const Box = withFields(class {}, 'Box', awkward);
      const box = new Box();
      expect.equal('typeof box.dump', typeof box.dump, 'function');
      expect.equal(
        'Object.keys(box.dump()).sort()',
        Object.keys(box.dump()).sort(),
        [...awkward].sort(),
      );
    },
  },
]);
