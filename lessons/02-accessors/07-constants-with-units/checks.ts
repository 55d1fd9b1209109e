import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const JSON_TEXT = JSON.stringify({
  g: { value: 9.81, units: 'm/s2', doc: 'Gravity' },
  zero: { value: 0, units: 'K', doc: 'Absolute zero' },
});

export default defineChecks<typeof Solution>([
  {
    name: 'A constant converts to its value',
    run({ Constant }, expect) {
      const R = new Constant(287.102, 'J/(kg K)', 'Air');
      expect.same('+R * 2', +R * 2, 574.204);
      expect.same('Number(zero)', Number(new Constant(0, 'K', '')), 0);
    },
  },
  {
    name: 'Untyped arithmetic gives plain numbers',
    run({ Constant }, expect) {
      const span = new Constant(12, 'm', 'Span') as unknown as number;
      expect.same('span * 2', span * 2, 24);
      const sum: unknown = span + 1;
      if (typeof sum === 'string') {
        expect.fail(
          "`span + 1` joined two strings. Binary `+` sends the hint `'default'`, which should get the number.",
        );
      }
      expect.same('span + 1', sum, 13);
    },
  },
  {
    name: 'As text, it shows its units',
    run({ Constant }, expect) {
      const c = new Constant(343, 'm/s', 'Speed of sound');
      if (String(c) === '[object Object]') {
        expect.fail(
          'Text conversion found the inherited `toString`. It does not use `valueOf`, so it needs an answer of its own.',
        );
      }
      expect.equal('String(c)', String(c), '343 m/s');
      expect.equal('c.units', c.units, 'm/s');
      expect.equal('c.doc', c.doc, 'Speed of sound');
    },
  },
  {
    name: 'Loaded rows become constants',
    run({ Constant, loadConstants }, expect) {
      const constant = loadConstants(JSON_TEXT);
      const g = constant('g');
      expect.same(
        "constant('g') instanceof Constant",
        g instanceof Constant,
        true,
      );
      expect.same('+g', +g, 9.81);
      expect.equal('g.units', g.units, 'm/s2');
      expect.equal('g.doc', g.doc, 'Gravity');
      expect.same("+constant('zero')", +constant('zero'), 0);
    },
  },
  {
    name: 'An unknown name throws',
    run({ loadConstants }, expect) {
      const constant = loadConstants(JSON_TEXT);
      expect.throws("constant('G')", () => constant('G'), RangeError);
      for (const name of ['toString', 'constructor', '__proto__']) {
        try {
          constant(name);
        } catch {
          expect.throws(
            `constant('${name}')`,
            () => constant(name),
            RangeError,
          );
          continue;
        }
        expect.fail(
          `\`${name}\` passed for a constant, because plain objects inherit it. Use a \`Map\` or \`Object.hasOwn\`.`,
        );
      }
    },
  },
  {
    name: 'The look-up gives a typed constant',
    uses: ['loadConstants'],
    setup: "const R = loadConstants('{}')('R');",
    types: [
      { expression: 'R.units', is: 'string' },
      { expression: 'R.doc', is: 'string' },
      { accepts: '+R * 2' },
      {
        refuses: '(R * 2).units',
        message: 'Arithmetic loses the units, and `any` would hide that.',
      },
    ],
  },
]);
