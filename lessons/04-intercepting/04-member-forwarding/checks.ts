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

export default defineChecks<typeof Solution>([
  {
    name: 'Reads and writes reach the innermost object',
    run({ forward }, expect) {
      const outer = { top: 1 };
      const core = { depth: 30 };
      const view = forward(outer, forward({ middle: 2 }, core));
      expect.equal(
        '[view.top, view.middle, view.depth]',
        [view.top, view.middle, view.depth],
        [1, 2, 30],
      );
      view.depth = 31;
      if (Object.hasOwn(outer, 'depth')) {
        expect.fail(
          'Writing `depth` made a copy on `outer`. Send the write to the object that has the name.',
        );
      }
      expect.equal('core.depth', core.depth, 31);
      core.depth = 32;
      expect.equal('view.depth', view.depth, 32);
    },
  },
  {
    name: 'A shared name belongs to the nearer object',
    run({ forward }, expect) {
      for (const held of [undefined, 0, 'near']) {
        const near: { id: unknown } = { id: held };
        const far = { id: 'far' };
        const view = forward({}, forward(near, far));
        if (held !== 'near' && view.id === 'far') {
          expect.fail(
            `A member holding \`${held}\` was taken for a missing one. Ask with \`in\`.`,
          );
        }
        expect.equal('view.id', view.id, held);
        view.id = 'new';
        expect.equal(
          '[near.id, far.id]',
          [near.id, far.id],
          ['new', 'far'],
        );
      }
    },
  },
  {
    name: '`in` sees both objects, and a new name goes on `outer`',
    run({ forward }, expect) {
      const outer = { top: 1 };
      const inner = { depth: 2 };
      const view = forward(outer, inner);
      expect.equal("'top' in view", 'top' in view, true);
      expect.equal("'depth' in view", 'depth' in view, true);
      expect.equal("'extra' in view", 'extra' in view, false);
      Object.assign(view, { extra: 3 });
      expect.equal('outer', outer, { top: 1, extra: 3 });
      expect.equal('inner', inner, { depth: 2 });
    },
  },
  {
    name: 'Getters and setters run on the inner object',
    run({ forward }, expect) {
      const tank = new Tank();
      const view = forward({}, tank);
      let seen: number[] = [];
      try {
        view.litres += 4;
        seen = [tank.litres, forward({}, new Map([['a', 1]])).size];
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        expect.fail(
          'A getter or setter threw a `TypeError`. Its receiver must be `inner`, not the proxy, and a `set` trap must return `true`.',
        );
      }
      expect.equal('[tank.litres, mapView.size]', seen, [9, 1]);
    },
  },
  {
    name: 'Methods run on the inner object',
    run({ forward }, expect) {
      const map = new Map<string, number>();
      const view = forward({}, forward(forward({}, new Tank()), map));
      let litres = 0;
      try {
        view.set('b', 2);
        litres = view.fill(3);
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        expect.fail(
          'Calling a forwarded method threw a `TypeError`. Bind it to `inner`, or its `this` is the proxy.',
        );
      }
      expect.equal("map.get('b')", map.get('b'), 2);
      expect.equal('view.fill(3)', litres, 8);
    },
  },
  {
    name: 'A shared name has the type of the outer member',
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
