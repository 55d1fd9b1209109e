import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { entriesOf, expectAsNode } from './fixtures/entries.ts';
import { mayHoldIterators, trackIterators } from './iterators.ts';

vi.setConfig({ testTimeout: 60_000 });

trackIterators();

describe('Map and Set iterators', () => {
  it('print and tabulate as in Node, and go on as if unlogged', () => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom('add', 'add', 'delete', 'clear', 'next', 'next', 'log'), fc.nat(6)),
      { maxLength: 12, size: 'max' },
    );
    const options = fc.record(
      {
        depth: fc.nat(2),
        maxArrayLength: fc.nat(4),
        compact: fc.constantFrom(true, false, 1),
        sorted: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    const kinds = fc.constantFrom('Map', 'Set');
    const names = fc.constantFrom('entries', 'keys', 'values', Symbol.iterator);
    fc.assert(
      fc.property(kinds, names, steps, options, (kind, name, actions, chosen) => {
        const play = (log) => {
          const collection: any = kind === 'Map' ? new Map([[7, 8]]) : new Set([7, 8]);
          const iterator = collection[name]();
          const given: unknown[] = [];
          actions.forEach(([action, key]) => {
            if (action === 'next') given.push(iterator.next());
            else if (action === 'log') log(iterator);
            else (collection[action] ?? collection.set).call(collection, key, { key });
          });
          return { iterator, given };
        };
        const show = (console, iterator) => (
          console.table(iterator),
          console.dir(iterator, chosen)
        );
        const logged = () => play((iterator) => entriesOf((console) => show(console, iterator)));
        const unlogged = play(() => {});
        // Each console gets an iterator of its own, since Node ends one that it finds empty.
        expectAsNode((console) => show(console, logged().iterator));
        const { given, iterator } = logged();
        expect([given, ...iterator]).toEqual([unlogged.given, ...unlogged.iterator]);
      }),
      { seed: 11, numRuns: 300 },
    );
  });

  it('come from methods that look untouched', () => {
    expect(Map.prototype.entries).toBe(Map.prototype[Symbol.iterator]);
    expect(Set.prototype.keys).toBe(Set.prototype.values);
    expect([Set.prototype.keys.name, new Map().keys().next.length]).toEqual(['values', 0]);
    expect(() => Map.prototype.keys.call({})).toThrow(/Map.prototype.keys called on incompatible/);
  });

  it('are tracked only for code that names a way to get one', () => {
    const codes = ['m.keys()', 's[Symbol.iterator]()', 'for (x of m);', 'Object.keys(o)'];
    expect(codes.map(mayHoldIterators)).toEqual([true, true, false, false]);
  });
});
