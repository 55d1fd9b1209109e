import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Methods go on the class, and not on its instances',
    run({ addStatics }, expect) {
      class Tool {}
      const Result = addStatics(Tool, {
        add: (x: number, y: number) => x + y,
        negate: (x: number) => -x,
      });
      if ('add' in new Tool())
        expect.fail(
          'The method went on the prototype, where instances look. Statics belong on the class itself.',
        );
      expect.same('addStatics(Tool, …)', Result, Tool);
      expect.equal('Tool.add(3, 4)', Result.add?.(3, 4), 7);
      expect.equal('Tool.negate(5)', Result.negate?.(5), -5);
    },
  },
  {
    name: 'They are unlisted, and one may be called `name`',
    run({ addStatics }, expect) {
      class Tool {
        static size = 1;
      }
      addStatics(Tool, { use: () => 'used' });
      expect.equal('Object.keys(Tool)', Object.keys(Tool), ['size']);
      addStatics(Tool, { name: () => 'hammer' });
      const name: unknown = Tool.name;
      if (typeof name !== 'function')
        return expect.fail('`Tool.name` should be the new method.');
      expect.equal('Tool.name()', name.call(Tool), 'hammer');
    },
  },
  {
    name: "`C.a` multiplies by the class's current `k`",
    run({ C }, expect) {
      const result = C.a?.(7);
      if (result === 70)
        expect.fail(
          "`C.a(7)` is 70. A bare `k` is the outer variable, not the class's.",
        );
      expect.equal('C.a(7)', result, 14);
      const { k } = C;
      try {
        C.k = 6;
        expect.equal('C.a(7) after C.k = 6', C.a(7), 42);
      } finally {
        C.k = k;
      }
    },
  },
  {
    name: 'A subclass uses its own `k`',
    run({ C }, expect) {
      class Five extends C {
        static k = 5;
      }
      const result = Five.a?.(4);
      if (result === 8)
        expect.fail(
          "The subclass got its parent's `k`. Read `this.k`, and don't bind the method to one class.",
        );
      expect.equal('Five.a(4)', result, 20);
    },
  },
  {
    name: 'The new methods keep their signatures',
    uses: ['addStatics'],
    setup: `class Bare { static size = 1; }
      const Tool = addStatics(Bare, { label: (n: number) => n.toFixed() });`,
    types: [
      { expression: 'Tool.label(1)', is: 'string' },
      { expression: 'Tool.size', is: 'number' },
      { accepts: 'new Tool()' },
      { refuses: "Tool.label('one')" },
      { refuses: 'Tool.missing' },
      { refuses: 'new Tool().label' },
    ],
  },
]);
