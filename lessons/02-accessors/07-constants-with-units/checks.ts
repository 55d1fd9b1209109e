import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const json = `{
  "g": { "value": 9.81, "units": "m/s2", "doc": "Gravity" },
  "zero": { "value": 0, "units": "K", "doc": "" }
}`;

const oddJson = `{
  "g": { "value": 1.62, "units": "m/s2", "doc": "On the Moon" },
  "_k": { "value": 1, "units": "m", "doc": "" },
  "constructor": { "value": 1, "units": "m", "doc": "" },
  "__proto__": { "value": 1, "units": "m", "doc": "" }
}`;

export default defineChecks<typeof Solution>([
  {
    name: 'A constant converts to its value',
    step: 1,
    run({ Constant }, expect) {
      const R = new Constant(287.102, 'J/(kg K)', 'Air');
      const zero = new Constant(0, 'K', '');
      expect.same('+R * 2', +R * 2, 574.204);
      expect.same('Number(zero)', Number(zero), 0);
      expect.equal('R.units', R.units, 'J/(kg K)');
      expect.equal('R.doc', R.doc, 'Air');
    },
  },
  {
    name: 'Untyped arithmetic gives plain numbers',
    step: 1,
    run({ Constant }, expect) {
      const span: any = new Constant(12, 'm', 'Span');
      expect.same('span * 2', span * 2, 24);
      if (typeof (span + 1) === 'string') {
        expect.fail(
          `\`span + 1\` joined two strings, and gave \`${span + 1}\`. It should be 13.`,
        );
      }
      expect.same('span + 1', span + 1, 13);
    },
  },
  {
    name: 'As text, a constant shows its units',
    step: 2,
    run({ Constant }, expect) {
      const F = new Constant(96485.33, 'C/mol', 'Faraday constant');
      const zero = new Constant(0, 'K', '');
      const cold = new Constant(-273.125, 'C', '');
      expect.equal('String(F)', String(F), '96485.33 C/mol');
      expect.equal('String(zero)', String(zero), '0 K');
      expect.equal('cold in a template string', `${cold}`, '-273.125 C');
    },
  },
  {
    name: 'Loaded rows become constants',
    step: 3,
    run({ Constant, loadConstants }, expect) {
      const constant = loadConstants(json);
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
      const h = loadConstants(
        '{ "h": { "doc": "Height", "value": 2, "units": "m" } }',
      )('h');
      expect.equal(
        '[+h, h.units, h.doc]',
        [+h, h.units, h.doc],
        [2, 'm', 'Height'],
      );
    },
  },
  {
    name: 'Any name in the JSON can be looked up',
    step: 3,
    run({ loadConstants }, expect) {
      const constant = loadConstants(oddJson);
      for (const name of ['_k', 'constructor', '__proto__']) {
        expect.equal(
          `constant('${name}').units`,
          constant(name).units,
          'm',
        );
      }
    },
  },
  {
    name: 'Each look-up keeps to its own JSON',
    step: 3,
    run({ loadConstants }, expect) {
      const earth = loadConstants(json);
      const moon = loadConstants(oddJson);
      expect.equal("earth('g').doc", earth('g').doc, 'Gravity');
      expect.equal("moon('g').doc", moon('g').doc, 'On the Moon');
    },
  },
  {
    name: 'The look-up gives a typed constant',
    step: 3,
    uses: ['loadConstants'],
    setup: "const R = loadConstants('{}')('R');",
    types: [
      { expression: 'R.units', is: 'string' },
      { expression: 'R.doc', is: 'string' },
      { accepts: '+R * 2' },
      { refuses: '(+R * 2).units' },
    ],
  },
  {
    name: 'An unknown name throws',
    step: 4,
    run({ loadConstants }, expect) {
      const constant = loadConstants(json);
      for (const name of [
        'G',
        '',
        'toString',
        'constructor',
        '__proto__',
      ]) {
        expect.throws(
          `constant('${name}')`,
          () => constant(name),
          RangeError,
        );
      }
    },
  },
  {
    name: 'The listed constants can be read with a dot',
    step: 'further',
    run({ Constant, pickConstants }, expect) {
      const c = pickConstants(json, ['zero', 'g']);
      expect.same('c.g instanceof Constant', c.g instanceof Constant, true);
      expect.equal('c.g.units', c.g.units, 'm/s2');
      expect.same('+c.zero', +c.zero, 0);
      const one = pickConstants(json, ['g']);
      expect.equal('Object.keys(one)', Object.keys(one), ['g']);
    },
  },
  {
    name: 'Listing an unknown name throws at once',
    step: 'further',
    run({ pickConstants }, expect) {
      for (const name of ['G', 'toString']) {
        expect.throws(
          `pickConstants(json, ['g', '${name}'])`,
          () => pickConstants(json, ['g', name]),
          RangeError,
        );
      }
    },
  },
  {
    name: 'A name that was not listed is a type error',
    step: 'further',
    uses: ['pickConstants'],
    setup: "const c = pickConstants('{}', ['R', 'F']);",
    types: [{ expression: 'c.R.units', is: 'string' }, { refuses: 'c.G' }],
  },
]);
