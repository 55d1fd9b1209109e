import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

class Tank {
  #litres = 5;
  get litres(): number {
    return this.#litres;
  }
  set litres(value: number) {
    this.#litres = value;
  }
  fill(extra: number): number {
    return (this.#litres += extra);
  }
}

class Labelled {
  text = 'outer';
  get label(): string {
    return this.text;
  }
  set label(text: string) {
    this.text = text;
  }
}

export default defineChecks<typeof Solution>([
  {
    name: '`in` finds the names of both objects',
    step: 1,
    run({ forward }, expect) {
      const view = forward(
        { top: 0, unset: undefined },
        { _depth: null, blank: undefined },
      );
      for (const name of ['top', '_depth', 'blank', 'unset'])
        expect.equal(`'${name}' in view`, name in view, true);
      expect.equal("'extra' in view", 'extra' in view, false);
    },
  },
  {
    name: '`in` finds inherited names',
    step: 1,
    run({ forward }, expect) {
      const view = forward(new Labelled(), new Map());
      expect.equal("'label' in view", 'label' in view, true);
      expect.equal("'size' in view", 'size' in view, true);
    },
  },
  {
    name: 'Views nest, and show later changes',
    step: 1,
    run({ forward }, expect) {
      const core: { z: number; late?: number } = { z: 42 };
      const view = forward(
        forward({ a: 0 }, { x: 1 }),
        forward({ y: 2 }, core),
      );
      expect.equal(
        '[view.a, view.x, view.y, view.z]',
        [view.a, view.x, view.y, view.z],
        [0, 1, 2, 42],
      );
      expect.equal("'late' in view", 'late' in view, false);
      core.z = 43;
      core.late = 5;
      expect.equal('view.z', view.z, 43);
      expect.equal("'late' in view", 'late' in view, true);
      expect.equal('view.late', view.late, 5);
    },
  },
  {
    name: 'A shared name is read from `outer`, whatever it holds',
    step: 1,
    run({ forward }, expect) {
      for (const held of ['near', undefined, null, 0, '']) {
        const view = forward({ id: held }, { id: 'far' });
        expect.equal('view.id', view.id, held);
      }
    },
  },
  {
    name: 'A name that `outer` inherits belongs to `outer`',
    step: 1,
    run({ forward }, expect) {
      const view = forward(new Labelled(), { label: 'inner' });
      expect.equal('view.label', view.label, 'outer');
    },
  },
  {
    name: 'A write reaches the innermost object, and no other',
    step: 2,
    run({ forward }, expect) {
      const outer = { top: 1 };
      const middle = { middle: 2 };
      const core: { depth: unknown } = { depth: 30 };
      const view = forward(outer, forward(middle, core));
      for (const value of [31, 0, undefined, null, '', 32]) {
        view.depth = value;
        expect.equal('core.depth', core.depth, value);
        expect.equal('view.depth', view.depth, value);
      }
      expect.equal('outer', outer, { top: 1 });
      expect.equal('middle', middle, { middle: 2 });
    },
  },
  {
    name: 'A shared name is written to the nearer object',
    step: 2,
    run({ forward }, expect) {
      for (const held of ['near', undefined, 0]) {
        const near: { id: unknown } = { id: held };
        const far = { id: 'far' };
        const view = forward({}, forward(near, far));
        view.id = 'new';
        expect.equal('near.id', near.id, 'new');
        expect.equal('far.id', far.id, 'far');
      }
    },
  },
  {
    name: 'An inherited name is written to its owner',
    step: 2,
    run({ forward }, expect) {
      const outer = new Labelled();
      const inner = { label: 'inner' };
      forward(outer, inner).label = 'first';
      expect.equal('outer.label', outer.label, 'first');
      expect.equal('inner.label', inner.label, 'inner');
      const labelled = new Labelled();
      forward({}, labelled).label = 'second';
      expect.equal('labelled.label', labelled.label, 'second');
    },
  },
  {
    name: 'A new name is created on `outer`',
    step: 2,
    run({ forward }, expect) {
      const outer: { extra?: number } = {};
      const inner = { depth: 2 };
      const view = forward(outer, inner);
      view.extra = 3;
      expect.equal('outer.extra', outer.extra, 3);
      expect.equal('inner', inner, { depth: 2 });
    },
  },
  {
    name: 'Getters and methods get `inner` as `this`',
    step: 3,
    run({ forward }, expect) {
      const seen: { getter?: object; method?: object } = {};
      const inner = {
        get depth(): number {
          seen.getter = this;
          return 2;
        },
        add(a: number, b: number): number {
          seen.method = this;
          return a + b;
        },
      };
      const view = forward({}, inner);
      expect.equal('view.depth', view.depth, 2);
      if (seen.getter === view)
        expect.fail(
          'The getter ran with the view as `this`, instead of `inner`.',
        );
      expect.same('this /* in the getter */', seen.getter, inner);
      expect.equal('view.add(3, 4)', view.add(3, 4), 7);
      if (seen.method === view)
        expect.fail(
          'The method ran with the view as `this`, instead of `inner`.',
        );
      expect.same('this /* in the method */', seen.method, inner);
    },
  },
  {
    name: 'A class with `#private` fields works through the view',
    step: 3,
    run({ forward }, expect) {
      const tank = new Tank();
      const view = forward({}, tank);
      view.litres += 4;
      expect.equal('tank.litres', tank.litres, 9);
      expect.equal('view.fill(3)', view.fill(3), 12);
    },
  },
  {
    name: 'A `Map` works through nested views',
    step: 3,
    run({ forward }, expect) {
      const map = new Map<string, number>();
      const view = forward({}, forward({}, map));
      view.set('b', 2);
      expect.equal("map.get('b')", map.get('b'), 2);
      expect.equal('view.size', view.size, 1);
    },
  },
  {
    name: 'A method of `outer` still finds the members of `outer`',
    step: 3,
    run({ forward }, expect) {
      const outer = {
        id: 'near',
        describe(): string {
          return this.id;
        },
      };
      const view = forward(outer, { id: 'far' });
      if (view.describe() === 'far')
        expect.fail(
          'A method of `outer` read the `id` of `inner`. Bind each method to the object that owns it.',
        );
      expect.equal('view.describe()', view.describe(), 'near');
    },
  },
  {
    name: 'The methods of frozen objects work',
    step: 3,
    run({ forward }, expect) {
      const outer = Object.freeze({
        top: 1,
        up(): number {
          return this.top;
        },
      });
      const inner = Object.freeze({
        depth: 2,
        down(): number {
          return this.depth;
        },
      });
      const view = forward(outer, inner);
      try {
        void view.up;
      } catch (error) {
        expect.fail(
          `Reading a method of a frozen \`outer\` threw \`${String(error)}\`.`,
        );
      }
      expect.equal('view.up()', view.up(), 1);
      expect.equal('view.down()', view.down(), 2);
    },
  },
  {
    name: 'A write that the owner refuses throws a `TypeError`',
    step: 'further',
    run({ forward }, expect) {
      const view: { top: number; depth: number } = forward(
        Object.freeze({ top: 1 }),
        Object.freeze({ depth: 2 }),
      );
      expect.throws('view.depth = 3', () => (view.depth = 3), TypeError);
      expect.throws('view.top = 3', () => (view.top = 3), TypeError);
    },
  },
  {
    name: 'A shared name has the type of the outer member',
    step: 'further',
    uses: ['forward'],
    setup: `const view = forward({ id: 'a', top: 1 }, { id: 2, depth: 3 });`,
    types: [
      { expression: 'view.id', is: 'string' },
      { expression: 'view.top', is: 'number' },
      { expression: 'view.depth', is: 'number' },
      { accepts: 'view.depth = 4' },
      { refuses: 'view.missing' },
    ],
  },
]);
