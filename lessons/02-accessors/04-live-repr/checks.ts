import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`set` stores a field and returns the same object',
    step: 1,
    run({ State }, expect) {
      const state = new State(4, 5);
      expect.same("state.set('D', 6)", state.set('D', 6), state);
      expect.equal('state.D', Reflect.get(state, 'D'), 6);
    },
  },
  {
    name: 'The text lists the fields that exist now',
    step: 1,
    run({ State }, expect) {
      const state = new State(4, 5);
      expect.equal('state.toString()', state.toString(), 'State(A=4, B=5)');
      state.set('Z', 0).set('D', 6);
      expect.equal(
        'state.toString()',
        state.toString(),
        'State(A=4, B=5, Z=0, D=6)',
      );
      Object.assign(state, { A: 9, E: 7 });
      expect.equal(
        'state.toString()',
        state.toString(),
        'State(A=9, B=5, Z=0, D=6, E=7)',
      );
      expect.equal(
        'String(new State(1, 2))',
        String(new State(1, 2)),
        'State(A=1, B=2)',
      );
    },
  },
  {
    name: 'The text leaves no field out',
    step: 1,
    run({ State }, expect) {
      const state = new State(0, -1);
      state.set('_id', 7).set('N', null).set('U', undefined);
      expect.equal(
        'state.toString()',
        state.toString(),
        'State(A=0, B=-1, _id=7, N=null, U=undefined)',
      );
    },
  },
  {
    name: 'States with the same fields are equal, in any order',
    step: 2,
    run({ State }, expect) {
      if (!new State(4, 5).equals(new State(4, 5))) {
        expect.fail(
          'Two separate states, each made with `new State(4, 5)`, were not equal.',
        );
      }
      const first = new State(4, 5).set('X', 0).set('Y', null);
      const second = new State(4, 5).set('X', 0).set('Y', null);
      expect.equal('first.equals(second)', first.equals(second), true);
      const swapped = new State(4, 5).set('Y', null).set('X', 0);
      if (!first.equals(swapped)) {
        expect.fail(
          'Two states with the same fields, added in another order, were not equal.',
        );
      }
    },
  },
  {
    name: 'An extra field counts, on either side',
    step: 2,
    run({ State }, expect) {
      const plain = new State(4, 5);
      const grown = Object.assign(new State(4, 5), { _id: 6 });
      expect.equal('grown.equals(plain)', grown.equals(plain), false);
      if (plain.equals(grown)) {
        expect.fail(
          '`plain.equals(grown)` is true, though `grown` has one more field.',
        );
      }
      const blank = new State(4, 5).set('X', undefined);
      expect.equal('blank.equals(plain)', blank.equals(plain), false);
      expect.equal('plain.equals(blank)', plain.equals(blank), false);
      const twin = new State(4, 5).set('X', undefined);
      expect.equal('blank.equals(twin)', blank.equals(twin), true);
    },
  },
  {
    name: 'The names must match',
    step: 2,
    run({ State }, expect) {
      const withX = new State(4, 5).set('X', undefined);
      const withY = new State(4, 5).set('Y', undefined);
      expect.equal('withX.equals(withY)', withX.equals(withY), false);
      // Every state inherits this name and value, but not as a field.
      const shadowing = new State(4, 5).set('constructor', State);
      expect.equal(
        'shadowing.equals(withY)',
        shadowing.equals(withY),
        false,
      );
    },
  },
  {
    name: 'Values are compared with `===`',
    step: 2,
    run({ State }, expect) {
      const same = (a: unknown, b: unknown) =>
        new State(4, 5).set('C', a).equals(new State(4, 5).set('C', b));
      const list = [1];
      expect.equal('equals, with C as 6 and 7', same(6, 7), false);
      expect.equal("equals, with C as 6 and '6'", same(6, '6'), false);
      expect.equal(
        'equals, with C as null and undefined',
        same(null, undefined),
        false,
      );
      expect.equal(
        'equals, with C as two separate arrays [1]',
        same([1], [1]),
        false,
      );
      expect.equal(
        'equals, with C as one shared array',
        same(list, list),
        true,
      );
      expect.equal('equals, with C as NaN and NaN', same(NaN, NaN), false);
      expect.equal(
        'new State(4, 5).equals(new State(5, 4))',
        new State(4, 5).equals(new State(5, 4)),
        false,
      );
    },
  },
  {
    name: 'The type grows with each `set`',
    step: 'further',
    uses: ['State'],
    setup: `const state = new State(4, 5).set('D', 6).set('label', 'on');`,
    types: [
      { accepts: 'const label: string = state.label' },
      { accepts: 'const sum: number = state.A + state.D' },
      { refuses: 'const text: string = state.D' },
      { refuses: 'const size: number = state.label' },
      { refuses: 'state.E' },
    ],
  },
]);
