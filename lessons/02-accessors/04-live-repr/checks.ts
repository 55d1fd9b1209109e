import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: '`set` stores a field and returns the same object',
    run({ State }, expect) {
      const state = new State(4, 5);
      expect.same("state.set('D', 6)", state.set('D', 6), state);
      expect.equal('state.D', Reflect.get(state, 'D'), 6);
    },
  },
  {
    name: 'The text lists the fields that exist now',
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
    },
  },
  {
    name: 'Equality counts added fields, on either side',
    run({ State }, expect) {
      const plain = new State(4, 5);
      if (!plain.equals(new State(4, 5))) {
        expect.fail(
          'Two states with the same fields were unequal. Using `===` on objects asks whether they are the same object.',
        );
      }
      const grown = new State(4, 5).set('D', 6);
      expect.equal('grown.equals(plain)', grown.equals(plain), false);
      if (plain.equals(grown)) {
        expect.fail(
          '`plain.equals(grown)` is true, though `grown` has one more field. Check for extras on the other side too.',
        );
      }
      for (const value of [6, 7, '6']) {
        expect.equal(
          `grown.equals(new State(4, 5).set('D', ${JSON.stringify(value)}))`,
          grown.equals(new State(4, 5).set('D', value)),
          value === 6,
        );
      }
      expect.equal(
        'plain.equals(new State(4, 0))',
        plain.equals(new State(4, 0)),
        false,
      );
    },
  },
  {
    name: 'Names matter to equality, and their order does not',
    run({ State }, expect) {
      const first = new State(4, 5).set('X', 1).set('Y', 2);
      const second = new State(4, 5).set('Y', 2).set('X', 1);
      if (!first.equals(second)) {
        expect.fail(
          'The same fields, added in another order, were unequal. Compare them by name, not as text or by position.',
        );
      }
      const blank = new State(4, 5).set('X', undefined);
      if (blank.equals(new State(4, 5).set('Y', undefined))) {
        expect.fail(
          'A state with `X` equalled one with `Y`. A missing field also reads as `undefined`, so ask whether the name exists.',
        );
      }
      expect.equal(
        'blank.equals(new State(4, 5))',
        blank.equals(new State(4, 5)),
        false,
      );
    },
  },
  {
    name: 'The type grows with each `set`',
    uses: ['State'],
    setup: `const state = new State(4, 5).set('D', 6).set('label', 'on');`,
    types: [
      { accepts: 'const label: string = state.label' },
      {
        accepts: 'const sum: number = state.A + state.D',
        message:
          'Build on the type `this`, so that earlier additions survive.',
      },
      { refuses: 'const text: string = state.D' },
      { refuses: 'const size: number = state.label' },
      { refuses: 'state.E' },
    ],
  },
]);
