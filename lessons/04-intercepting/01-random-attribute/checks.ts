import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

type Trap = keyof ProxyHandler<object>;

const ignore = (): void => {};

// For each function of `Reflect`, the arguments that follow the object.
const ARGUMENTS: Record<Trap, unknown[]> = {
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
const TRAPS = Object.keys(ARGUMENTS) as Trap[];

function fire(trap: Trap, thing: object): void {
  try {
    Reflect.apply(Reflect[trap], undefined, [thing, ...ARGUMENTS[trap]]);
  } catch {
    // A trap that does not forward yet may throw. Step 2 checks results.
  }
}

/** A function that calls `touched` whenever anything is done to it. */
function sensitive(touched: () => void): object {
  const handler: Record<string, unknown> = {};
  for (const trap of TRAPS) {
    handler[trap] = (...args: unknown[]): unknown => {
      touched();
      return Reflect.apply(Reflect[trap], undefined, args);
    };
  }
  return new Proxy(function () {}, handler);
}

export default defineChecks<typeof Solution>([
  {
    name: 'Each of the 13 traps reports its own name, once',
    step: 1,
    run({ spy }, expect) {
      for (const trap of TRAPS) {
        const reports: string[] = [];
        const thing = spy(
          function () {},
          (name) => reports.push(name),
        );
        reports.length = 0;
        fire(trap, thing);
        if (reports.length === 0) {
          expect.fail(`The \`${trap}\` operation reported nothing.`);
        }
        // One operation may cause others, so other names may appear too.
        const count = reports.filter((name) => name === trap).length;
        if (count === 0) {
          expect.fail(
            `The \`${trap}\` operation should report \`${trap}\`, but reported \`${String(reports[0])}\`.`,
          );
        }
        if (count > 1) {
          expect.fail(
            `One \`${trap}\` operation was reported ${count} times.`,
          );
        }
      }
    },
  },
  {
    name: 'The report comes before the operation',
    step: 1,
    run({ spy }, expect) {
      for (const trap of TRAPS) {
        const events: string[] = [];
        const target = sensitive(() => events.push('target'));
        const thing = spy(target, () => events.push('report'));
        events.length = 0;
        fire(trap, thing);
        if (events[0] === 'target') {
          expect.fail(
            `The \`${trap}\` operation reached the target before anything was reported.`,
          );
        }
      }
    },
  },
  {
    name: 'Every read is reported, to its own spy',
    step: 1,
    run({ spy }, expect) {
      const target: Record<string, number> = { size: 1 };
      const firstReports: string[] = [];
      const secondReports: string[] = [];
      const first = spy(target, (name) => firstReports.push(name));
      const second = spy(target, (name) => secondReports.push(name));
      void [first.size, first.size, first.missing, second._hidden];
      expect.equal('firstReports', firstReports, ['get', 'get', 'get']);
      expect.equal('secondReports', secondReports, ['get']);
    },
  },
  {
    name: "A read gives the target's value, or `undefined`",
    step: 2,
    run({ spy }, expect) {
      const target: Record<string, unknown> = { size: 12 };
      const thing = spy(target, ignore);
      if (thing.size === Reflect.get) {
        expect.fail(
          '`thing.size` should be 12, but is the function `Reflect.get` itself. Call that function, and return its result.',
        );
      }
      for (const value of [12, 0, '', null, false, ignore]) {
        target.size = value;
        expect.same('thing.size', thing.size, value);
      }
      expect.same('thing.missing', thing.missing, undefined);
      expect.same('thing.constructor', thing.constructor, Object);
    },
  },
  {
    name: 'Writes, `delete`, `in` and `Object.keys` reach the target',
    step: 2,
    run({ spy }, expect) {
      const target: Record<string, number> = { old: 1 };
      const thing = spy(target, ignore);
      thing.fresh = 0;
      expect.equal('target.fresh', target.fresh, 0);
      delete thing.old;
      expect.equal('target', target, { fresh: 0 });
      expect.equal("'old' in thing", 'old' in thing, false);
      expect.equal("'fresh' in thing", 'fresh' in thing, true);
      expect.equal("'toString' in thing", 'toString' in thing, true);
      expect.equal('Object.keys(thing)', Object.keys(thing), ['fresh']);
    },
  },
  {
    name: 'Calls and `new` get all of their arguments',
    step: 2,
    run({ spy }, expect) {
      const add = spy(function (this: number, a: number, b: number) {
        return this + a + b;
      }, ignore);
      expect.equal(
        'Reflect.apply(add, 100, [4, 5])',
        Reflect.apply(add, 100, [4, 5]),
        109,
      );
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
    name: 'Prototypes and freezing reach the target',
    step: 2,
    run({ spy }, expect) {
      const parent = { inherited: true };
      const target = { size: 1 };
      const thing = spy(target, ignore);
      Object.setPrototypeOf(thing, parent);
      expect.same(
        'Object.getPrototypeOf(target)',
        Object.getPrototypeOf(target),
        parent,
      );
      expect.same(
        'Object.getPrototypeOf(thing)',
        Object.getPrototypeOf(thing),
        parent,
      );
      Object.freeze(thing);
      expect.equal(
        'Object.isFrozen(target)',
        Object.isFrozen(target),
        true,
      );
      expect.equal('Object.isFrozen(thing)', Object.isFrozen(thing), true);
      expect.equal(
        "Reflect.set(thing, 'size', 2)",
        Reflect.set(thing, 'size', 2),
        false,
      );
    },
  },
  {
    name: "A getter's `this` is the proxy",
    step: 2,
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
          "The getter's `this` was the bare target, so its own reads would go unreported. `Reflect.get` takes the `this` for a getter as its third argument, the receiver.",
        );
      }
      expect.same('thing.self', self, thing);
    },
  },
]);
