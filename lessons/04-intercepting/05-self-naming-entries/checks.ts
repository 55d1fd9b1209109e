import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`set` still names, stores and records an entry',
    step: 1,
    run({ Entry, Registry }, expect) {
      for (const key of ['oak', '', '__proto__']) {
        const registry = new Registry();
        const entry = new Entry();
        expect.same(
          `registry.set('${key}', entry)`,
          registry.set(key, entry),
          registry,
        );
        expect.equal('entry.name', entry.name, key);
        expect.same(`registry.get('${key}')`, registry.get(key), entry);
        expect.equal('registry.history', registry.history, [key]);
        expect.equal('new Registry().history', new Registry().history, []);
      }
    },
  },
  {
    name: 'The constructor does the same for its pairs',
    step: 1,
    run({ Entry, Registry }, expect) {
      const pairs = [
        ['elm', new Entry()],
        ['ash', new Entry()],
      ] as const;
      let registry;
      try {
        registry = new Registry(pairs);
      } catch (error) {
        return expect.fail(
          `\`new Registry(pairs)\` threw \`${String(error)}\`.`,
        );
      }
      if (registry.size === 2 && registry.history.length === 0) {
        expect.fail(
          'Both pairs are stored, but `history` is empty. It should hold their keys.',
        );
      }
      expect.equal('registry.history', registry.history, ['elm', 'ash']);
      for (const [key, entry] of pairs) {
        expect.same(`registry.get('${key}')`, registry.get(key), entry);
        expect.equal('entry.name', entry.name, key);
      }
    },
  },
  {
    name: 'The pairs may come from any iterable',
    step: 1,
    run({ Entry, Registry }, expect) {
      const map = new Map([
        ['elm', new Entry()],
        ['ash', new Entry()],
      ]);
      for (const pairs of [map, map.entries()]) {
        const registry = new Registry(pairs);
        expect.equal('registry.history', registry.history, ['elm', 'ash']);
        expect.same(
          "registry.get('ash')",
          registry.get('ash'),
          map.get('ash'),
        );
        map.set('elm', new Entry()).set('ash', new Entry());
      }
    },
  },
  {
    name: 'A later pair replaces an earlier one with the same key',
    step: 1,
    run({ Entry, Registry }, expect) {
      const first = new Entry();
      const second = new Entry();
      const registry = new Registry([
        ['oak', first],
        ['oak', second],
      ]);
      expect.equal('registry.history', registry.history, ['oak', 'oak']);
      expect.same("registry.get('oak')", registry.get('oak'), second);
    },
  },
  {
    name: 'Other values throw a `TypeError`, and nothing changes',
    step: 2,
    run({ Entry, Registry }, expect) {
      const kept = new Entry();
      const registry = new Registry();
      registry.set('oak', kept);
      const lookalike = { name: undefined };
      expect.throws(
        "registry.set('oak', { name: undefined })",
        () => registry.set('oak', lookalike),
        TypeError,
      );
      expect.equal('lookalike.name', lookalike.name, undefined);
      expect.throws(
        "registry.set('elm', { name: 'ash' })",
        () => registry.set('elm', { name: 'ash' }),
        TypeError,
      );
      for (const value of [7, 0, null, undefined]) {
        expect.throws(
          `registry.set('elm', ${value})`,
          () => registry.set('elm', value as never),
          TypeError,
        );
      }
      expect.same("registry.get('oak')", registry.get('oak'), kept);
      expect.equal('registry.size', registry.size, 1);
      expect.equal('registry.history', registry.history, ['oak']);
    },
  },
  {
    name: 'The constructor refuses other values too',
    step: 2,
    run({ Registry }, expect) {
      const lookalike = { name: undefined };
      expect.throws(
        "new Registry([['oak', lookalike]])",
        () => new Registry([['oak', lookalike]]),
        TypeError,
      );
      expect.equal('lookalike.name', lookalike.name, undefined);
    },
  },
  {
    name: 'An instance of a subclass of `Entry` is accepted',
    step: 2,
    run({ Entry, Registry }, expect) {
      class Tree extends Entry {}
      const tree = new Tree();
      new Registry().set('oak', tree);
      expect.equal('tree.name', tree.name, 'oak');
    },
  },
  {
    name: 'A second name is refused, and nothing changes',
    step: 3,
    run({ Entry, Registry }, expect) {
      for (const key of ['oak', '']) {
        const entry = new Entry();
        const home = new Registry().set(key, entry);
        const away = new Registry().set('yew', new Entry());
        for (const registry of [home, away]) {
          const keys = [...registry.keys()];
          const held = registry.get('yew');
          expect.throws(
            `registry.set('yew', entry) /* named '${key}' */`,
            () => registry.set('yew', entry),
            Error,
          );
          expect.equal('entry.name', entry.name, key);
          expect.same("registry.get('yew')", registry.get('yew'), held);
          expect.equal('[...registry.keys()]', [...registry.keys()], keys);
          expect.equal('registry.history', registry.history, keys);
        }
      }
    },
  },
  {
    name: 'The constructor refuses a second name too',
    step: 3,
    run({ Entry, Registry }, expect) {
      const entry = new Entry();
      expect.throws(
        "new Registry([['oak', entry], ['', entry]])",
        () =>
          new Registry([
            ['oak', entry],
            ['', entry],
          ]),
        Error,
      );
    },
  },
  {
    name: 'An entry may be stored under its own name again',
    step: 3,
    run({ Entry, Registry }, expect) {
      const entry = new Entry();
      const home = new Registry().set('oak', entry);
      const away = new Registry();
      try {
        home.set('oak', entry);
        away.set('oak', entry);
      } catch (error) {
        expect.fail(
          `Storing an entry under its own name threw \`${String(error)}\`.`,
        );
      }
      expect.equal('home.history', home.history, ['oak', 'oak']);
      expect.same("away.get('oak')", away.get('oak'), entry);
    },
  },
]);
