import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`set` names, stores and records an entry',
    run({ Entry, Registry }, expect) {
      const registry = new Registry();
      const entry = new Entry();
      expect.same(
        "registry.set('oak', entry)",
        registry.set('oak', entry),
        registry,
      );
      expect.equal('entry.name', entry.name, 'oak');
      expect.same("registry.get('oak')", registry.get('oak'), entry);
      expect.equal('registry.history', registry.history, ['oak']);
      expect.equal('new Registry().history', new Registry().history, []);
    },
  },
  {
    name: 'The constructor does the same for its pairs',
    run({ Entry, Registry }, expect) {
      const pairs = new Map([
        ['ash', new Entry()],
        ['elm', new Entry()],
      ]);
      let registry;
      try {
        registry = new Registry(pairs.entries());
      } catch (error) {
        return expect.fail(
          `The constructor threw \`${String(error)}\`. Does \`set\` run before the fields exist, or do you expect an array?`,
        );
      }
      if (registry.size === 2 && registry.history.length === 0) {
        expect.fail(
          'The pairs are stored, but `history` is empty. Its initialiser runs after `super()`, so add the pairs later, with `this.set`.',
        );
      }
      expect.equal('registry.history', registry.history, ['ash', 'elm']);
      for (const [key, entry] of pairs) {
        expect.same(`registry.get('${key}')`, registry.get(key), entry);
        expect.equal('entry.name', entry.name, key);
      }
    },
  },
  {
    name: 'Other values throw a `TypeError`',
    run({ Registry }, expect) {
      const registry = new Registry();
      const lookalike = { name: undefined };
      for (const value of [lookalike, 7, null]) {
        expect.throws(
          `registry.set('oak', ${value === lookalike ? '{ name: undefined }' : value})`,
          () => registry.set('oak', value as never),
          TypeError,
        );
      }
      expect.equal(
        'the name of the refused object',
        lookalike.name,
        undefined,
      );
      expect.equal('registry.size', registry.size, 0);
      expect.equal('registry.history', registry.history, []);
    },
  },
  {
    name: 'A second name is refused, and nothing changes',
    run({ Entry, Registry }, expect) {
      for (const key of ['oak', '']) {
        const entry = new Entry();
        const home = new Registry();
        home.set(key, entry);
        for (const registry of [home, new Registry()]) {
          const before = [...registry.keys()];
          expect.throws(
            `set('yew', an entry named '${key}')`,
            () => registry.set('yew', entry),
            Error,
          );
          if (registry.has('yew') || entry.name !== key) {
            expect.fail(
              '`set` threw, but the damage was done. Test the entry before you store or name it.',
            );
          }
          expect.equal('registry.history', registry.history, before);
        }
      }
    },
  },
  {
    name: 'The same key again is fine',
    run({ Entry, Registry }, expect) {
      const entry = new Entry();
      const registry = new Registry();
      registry.set('oak', entry);
      try {
        registry.set('oak', entry);
        new Registry().set('oak', entry);
      } catch {
        expect.fail(
          'An entry was refused under its own name. Only a different key is an error.',
        );
      }
      expect.equal('registry.history', registry.history, ['oak', 'oak']);
    },
  },
]);
