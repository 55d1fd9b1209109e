import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

class Origin {}
class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}
}
class Recorder {
  args: unknown[];
  constructor(...args: unknown[]) {
    this.args = args;
  }
}

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

// Engines word this error differently, but all of them quote `new`.
function asksForNew(error: unknown): boolean {
  return error instanceof TypeError && /['|]new['|]/.test(error.message);
}

export default defineChecks<typeof Solution>([
  {
    name: 'Each call makes a new instance of the right class',
    step: 1,
    run({ Registry }, expect) {
      const shapes = new Registry({ origin: Origin, point: Point });
      if (asksForNew(thrownBy(() => shapes.create('origin')))) {
        expect.fail(
          'A class cannot be called without `new`, even when it comes out of a table.',
        );
      }
      const first: unknown = shapes.create('origin');
      expect.equal(
        "shapes.create('origin') instanceof Origin",
        first instanceof Origin,
        true,
      );
      expect.equal(
        "shapes.create('point', 4, 7) instanceof Point",
        shapes.create('point', 4, 7) instanceof Point,
        true,
      );
      if (first === shapes.create('origin')) {
        expect.fail('Two calls gave the same object. Make one each time.');
      }
    },
  },
  {
    name: 'The constructor gets exactly the arguments given',
    step: 1,
    run({ Registry }, expect) {
      const shapes = new Registry({ point: Point, recorder: Recorder });
      expect.equal(
        "shapes.create('point', 4, 7)",
        shapes.create('point', 4, 7),
        new Point(4, 7),
      );
      expect.equal(
        "shapes.create('recorder').args",
        shapes.create('recorder').args,
        [],
      );
      expect.equal(
        "shapes.create('recorder', 0, '', null, [1]).args",
        shapes.create('recorder', 0, '', null, [1]).args,
        [0, '', null, [1]],
      );
    },
  },
  {
    name: "A constructor's own error gets through",
    step: 1,
    run({ Registry }, expect) {
      const problem = new TypeError('out of ink');
      class Pen {
        constructor() {
          throw problem;
        }
      }
      const tools = new Registry({ pen: Pen });
      const error = expect.throws("tools.create('pen')", () =>
        tools.create('pen'),
      );
      if (error !== problem) {
        expect.fail(
          `\`tools.create('pen')\` should pass on the error that the constructor threw, but threw \`${String(error)}\`.`,
        );
      }
    },
  },
  {
    name: '`register` adds a class and returns the registry',
    step: 2,
    run({ Registry }, expect) {
      const before = new Registry({ origin: Origin });
      const shapes = before.register('dot', Point);
      if (!Object.is(shapes, before)) {
        expect.fail(
          '`register` should return the registry that it was called on.',
        );
      }
      expect.equal(
        "shapes.create('dot', 1, 2) instanceof Point",
        shapes.create('dot', 1, 2) instanceof Point,
        true,
      );
      expect.equal(
        "shapes.create('origin') instanceof Origin",
        shapes.create('origin') instanceof Origin,
        true,
      );
    },
  },
  {
    name: 'Each registry has its own copy of the table',
    step: 2,
    run({ Registry }, expect) {
      const table = { origin: Origin };
      const first = new Registry(table).register('extra', Point);
      expect.equal('Object.keys(table)', Object.keys(table), ['origin']);
      const second = new Registry(table).register('extra', Recorder);
      expect.equal(
        "first.create('extra', 1, 2) instanceof Point",
        first.create('extra', 1, 2) instanceof Point,
        true,
      );
      expect.equal(
        "second.create('extra') instanceof Recorder",
        second.create('extra') instanceof Recorder,
        true,
      );
    },
  },
  {
    name: 'A key may be empty, or be `constructor`',
    step: 2,
    run({ Registry }, expect) {
      for (const key of ['', 'Dot', 'create', 'constructor']) {
        const given = new Registry({ [key]: Origin });
        const added = new Registry({}).register(key, Origin);
        const error = thrownBy(() => [
          given.create(key),
          added.create(key),
        ]);
        if (error !== undefined) {
          expect.fail(
            `The key \`'${key}'\` was registered, but \`create\` threw \`${String(error)}\`.`,
          );
        }
        expect.equal(
          `given.create('${key}') instanceof Origin`,
          given.create(key) instanceof Origin,
          true,
        );
        expect.equal(
          `added.create('${key}') instanceof Origin`,
          added.create(key) instanceof Origin,
          true,
        );
      }
    },
  },
  {
    name: 'An unknown key throws a `RangeError`, even `constructor`',
    step: 3,
    run({ Registry }, expect) {
      const shapes = new Registry({ origin: Origin });
      for (const key of [
        'blob',
        '',
        'constructor',
        'toString',
        '__proto__',
      ]) {
        expect.throws(
          `shapes.create('${key}')`,
          () => shapes.create(key as 'origin'),
          RangeError,
        );
      }
    },
  },
  {
    name: "Another registry's key is unknown",
    step: 3,
    run({ Registry }, expect) {
      const other = new Registry({ origin: Origin });
      new Registry({ origin: Origin }).register('dot', Point);
      expect.throws(
        "other.create('dot')",
        () => other.create('dot' as 'origin'),
        RangeError,
      );
    },
  },
  {
    name: 'The key decides the arguments and the result',
    step: 'further',
    uses: ['Registry'],
    setup: `class Cat { lives = 9; }
class Dog { constructor(public breed: string) {} }
const pets = new Registry({ cat: Cat }).register('dog', Dog);`,
    types: [
      { expression: "pets.create('cat').lives", is: 'number' },
      { expression: "pets.create('dog', 'pug').breed", is: 'string' },
      { refuses: "pets.create('cat').breed" },
      { refuses: "pets.create('dog')" },
      { refuses: "pets.create('dog', 3)" },
      { refuses: "pets.create('newt')" },
    ],
  },
  {
    name: 'Even `__proto__` works as a key',
    step: 'further',
    run({ Registry }, expect) {
      const given = new Registry({ ['__proto__']: Origin });
      const added = new Registry({}).register('__proto__', Origin);
      for (const shapes of [given, added]) {
        const error = thrownBy(() => shapes.create('__proto__'));
        if (error !== undefined) {
          expect.fail(
            `The key \`'__proto__'\` was registered, but \`create\` threw \`${String(error)}\`.`,
          );
        }
        expect.equal(
          "shapes.create('__proto__') instanceof Origin",
          shapes.create('__proto__') instanceof Origin,
          true,
        );
      }
    },
  },
]);
