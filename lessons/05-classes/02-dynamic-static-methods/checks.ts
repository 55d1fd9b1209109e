import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Methods go on the class, and not on its instances',
    step: 1,
    run({ addStatics }, expect) {
      class Tool {}
      const Result = addStatics(Tool, {
        add: (x: number, y: number) => x + y,
        _negate: (x: number) => -x,
      });
      if ('add' in new Tool()) {
        expect.fail(
          'An instance has `add`. A static method belongs on the class itself, and not on its prototype, where instances look.',
        );
      }
      expect.same('addStatics(Tool, methods)', Result, Tool);
      expect.equal('typeof Tool.add', typeof Result.add, 'function');
      expect.equal('Tool.add(3, 4)', Result.add(3, 4), 7);
      expect.equal(
        'typeof Tool._negate',
        typeof Result._negate,
        'function',
      );
      expect.equal('Tool._negate(5)', Result._negate(5), -5);
    },
  },
  {
    name: 'A subclass keeps what it inherits, and its parent gains nothing',
    step: 1,
    run({ addStatics }, expect) {
      class Tool {
        static size = 1;
      }
      class Hammer extends Tool {}
      addStatics(Hammer, { hit: () => 'bang' });
      expect.equal("'hit' in Hammer", 'hit' in Hammer, true);
      expect.equal("'hit' in Tool", 'hit' in Tool, false);
      expect.equal('Hammer.size', Hammer.size, 1);
    },
  },
  {
    name: 'The new methods keep their types',
    step: 1,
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
  {
    name: '`Object.keys` does not list the new methods',
    step: 2,
    run({ addStatics }, expect) {
      class Tool {
        static size = 1;
      }
      addStatics(Tool, { use: () => 'used' });
      expect.equal("'use' in Tool", 'use' in Tool, true);
      expect.equal('Object.keys(Tool)', Object.keys(Tool), ['size']);
    },
  },
  {
    name: 'A method may be called `name`, `length` or `toString`',
    step: 2,
    run({ addStatics }, expect) {
      for (const name of ['name', 'length', 'toString']) {
        class Tool {}
        try {
          addStatics(Tool, { [name]: () => 'hammer' });
        } catch (error) {
          expect.fail(
            `Adding a method called \`${name}\` threw \`${String(error)}\`.`,
          );
        }
        const method = Reflect.get(Tool, name) as () => unknown;
        expect.equal(`typeof Tool.${name}`, typeof method, 'function');
        expect.equal(`Tool.${name}()`, method.call(Tool), 'hammer');
        expect.equal('Object.keys(Tool)', Object.keys(Tool), []);
      }
    },
  },
  {
    name: "`C.a` multiplies by the class's current `k`",
    step: 3,
    run({ C }, expect) {
      expect.equal('typeof C.a', typeof C.a, 'function');
      const { k } = C;
      try {
        C.k = 2;
        if (C.a(7) === 70) {
          expect.fail(
            "With `C.k` at 2, `C.a(7)` should be 14, but is 70. A bare `k` would give that, because the starter's outer `k` is 10.",
          );
        }
        for (const value of [2, 6, 0]) {
          C.k = value;
          expect.equal(
            `C.a(7) /* after C.k = ${value} */`,
            C.a(7),
            value * 7,
          );
        }
      } finally {
        C.k = k;
      }
    },
  },
  {
    name: 'An added method gets the class before the dot as `this`',
    step: 3,
    run({ addStatics }, expect) {
      class Bare {}
      const Tool = addStatics(Bare, {
        self(): unknown {
          return this;
        },
      });
      class Hammer extends Tool {}
      expect.equal('typeof Hammer.self', typeof Hammer.self, 'function');
      expect.equal('Tool.self() === Tool', Tool.self() === Tool, true);
      expect.equal(
        'Hammer.self() === Hammer',
        Hammer.self() === Hammer,
        true,
      );
    },
  },
  {
    name: 'A subclass uses its own `k`, or the one that it inherits',
    step: 3,
    run({ C }, expect) {
      class Five extends C {
        static k = 5;
      }
      class Heir extends Five {}
      expect.equal('typeof Five.a', typeof Five.a, 'function');
      const result = Five.a(4);
      if (result !== 20 && result === C.k * 4) {
        expect.fail(
          `\`Five.a(4)\` should be 20, but is ${result}, which is \`x\` times the parent's \`k\`.`,
        );
      }
      expect.equal('Five.a(4)', result, 20);
      expect.equal('Heir.a(3)', Heir.a(3), 15);
    },
  },
  {
    name: 'A method can be replaced or deleted',
    step: 'further',
    run({ addStatics }, expect) {
      class Bare {}
      const Tool = addStatics(Bare, { use: () => 'real' });
      expect.equal('typeof Tool.use', typeof Tool.use, 'function');
      if (!Reflect.set(Tool, 'use', () => 'fake')) {
        expect.fail('Assigning to `Tool.use` was refused.');
      }
      expect.equal('Tool.use()', Tool.use(), 'fake');
      if (!Reflect.deleteProperty(Tool, 'use')) {
        expect.fail('Deleting `Tool.use` was refused.');
      }
      expect.equal("'use' in Tool", 'use' in Tool, false);
    },
  },
]);
