import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const ignore = (): void => {};

export default defineChecks<typeof Solution>([
  {
    name: "A read gives the target's value, or `undefined`",
    run({ spy }, expect) {
      const target: Record<string, unknown> = { size: 12 };
      const thing = spy(target, ignore);
      const { size } = thing;
      if (size === Reflect.get) {
        expect.fail(
          '`thing.size` is `Reflect.get` itself. The trap has the right function: now call it.',
        );
      }
      expect.equal('thing.size', size, 12);
      expect.equal('thing.missing', thing.missing, undefined);
    },
  },
  {
    name: 'Writes, `delete`, `in` and `Object.keys` reach the target',
    run({ spy }, expect) {
      const target: Record<string, number> = { old: 1 };
      const thing = spy(target, ignore);
      thing.fresh = 2;
      expect.equal('target.fresh', target.fresh, 2);
      delete thing.old;
      expect.equal('target', target, { fresh: 2 });
      expect.equal("'old' in thing", 'old' in thing, false);
      expect.equal('Object.keys(thing)', Object.keys(thing), ['fresh']);
    },
  },
  {
    name: 'Functions can be called, and classes constructed',
    run({ spy }, expect) {
      const add = spy((a: number, b: number) => a + b, ignore);
      expect.equal('add(4, 5)', add(4, 5), 9);
      class Box {
        constructor(readonly item: string) {}
      }
      const SpiedBox = spy(Box, ignore);
      expect.equal(
        "new SpiedBox('key')",
        new SpiedBox('key'),
        new Box('key'),
      );
    },
  },
  {
    name: 'All 13 traps report their own names',
    run({ spy }, expect) {
      const operations: Record<string, unknown[]> = {
        get: ['a'],
        set: ['a', 1],
        has: ['a'],
        deleteProperty: ['a'],
        defineProperty: ['a', {}],
        getOwnPropertyDescriptor: ['a'],
        ownKeys: [],
        getPrototypeOf: [],
        setPrototypeOf: [null],
        isExtensible: [],
        preventExtensions: [],
        apply: [undefined, []],
        construct: [[]],
      };
      for (const [trap, args] of Object.entries(operations)) {
        const reports: string[] = [];
        const thing = spy(
          function () {},
          (name) => reports.push(name),
        );
        reports.length = 0;
        try {
          Reflect.get(Reflect, trap)(thing, ...args);
        } catch (error) {
          // A wrong name explains the error better than its own text.
          if (reports[0] === trap) throw error;
        }
        // One operation may cause others, so only the first counts.
        const [first] = reports;
        if (first === undefined) {
          expect.fail(
            `The \`${trap}\` trap reported nothing. Is it in the handler? \`Object.keys(Reflect)\` is empty.`,
          );
        }
        if (first !== trap) {
          expect.fail(
            `The \`${trap}\` trap reported \`${first}\`. Do the traps share one loop variable?`,
          );
        }
      }
    },
  },
  {
    name: "A getter's `this` is the proxy",
    run({ spy }, expect) {
      const target = {
        get self(): unknown {
          return this;
        },
      };
      const thing = spy(target, ignore);
      const { self } = thing;
      if (self === target) {
        expect.fail(
          "The getter ran on the bare target, so its reads go unreported. Pass on the trap's third argument, the receiver.",
        );
      }
      expect.same('thing.self', self, thing);
    },
  },
]);
