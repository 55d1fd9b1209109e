import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

const has = (api: object, name: string): boolean =>
  typeof Reflect.get(api, name) === 'function';

export default defineChecks<typeof Solution>([
  {
    name: 'Every path has a getter and a setter',
    step: 1,
    run({ accessors }, expect) {
      const api = accessors({
        a: { b: 0 },
        db: { hostName: '', _id: undefined },
        empty: {},
      });
      for (const name of [
        'A',
        'AB',
        'Db',
        'DbHostName',
        'Db_id',
        'Empty',
      ]) {
        if (!has(api, `get${name}`))
          expect.fail(`There is no function called \`get${name}\`.`);
        if (!has(api, `set${name}`))
          expect.fail(`There is no function called \`set${name}\`.`);
      }
    },
  },
  {
    name: 'The walk does not go inside arrays, strings or `null`',
    step: 1,
    run({ accessors }, expect) {
      const api = accessors({ owner: null, ports: [80], host: 'db' });
      for (const name of ['getOwner', 'getPorts', 'getHost']) {
        if (!has(api, name))
          expect.fail(`There is no function called \`${name}\`.`);
      }
      expect.equal(
        'api.getPorts0',
        Reflect.get(api, 'getPorts0'),
        undefined,
      );
      expect.equal('api.getHost0', Reflect.get(api, 'getHost0'), undefined);
    },
  },
  {
    name: 'Each getter reads its own path',
    step: 2,
    run({ accessors }, expect) {
      const data = { a: { b: 5, c: 6 }, d: { e: { f: 7, g: 8 } } };
      const api = accessors(data);
      if (Object.is(api.getAB(), data)) {
        expect.fail(
          '`getAB()` should give 5, but gave the whole of `data`, which is where an empty path leads.',
        );
      }
      expect.equal('getA()', api.getA(), { b: 5, c: 6 });
      expect.equal('getAB()', api.getAB(), 5);
      expect.equal('getAC()', api.getAC(), 6);
      expect.equal('getDEG()', api.getDEG(), 8);
    },
  },
  {
    name: 'A setter changes one place in the original data',
    step: 2,
    run({ accessors }, expect) {
      const data = { top: 1, d: { e: { f: 3, g: 4 } } };
      const api = accessors(data);
      api.setDEF(30);
      api.setTop(0);
      expect.equal('data', data, { top: 0, d: { e: { f: 30, g: 4 } } });
      expect.equal('getDEF()', api.getDEF(), 30);
      expect.equal('getTop()', api.getTop(), 0);
    },
  },
  {
    name: 'A setter can replace an inner object',
    step: 2,
    run({ accessors }, expect) {
      const data = { box: { width: 1, depth: 1 } as { width: number } };
      const api = accessors(data);
      api.setBox({ width: 2 });
      expect.equal('setBox({ width: 2 }); data.box', data.box, {
        width: 2,
      });
      expect.equal(
        'setBox({ width: 2 }); getBoxWidth()',
        api.getBoxWidth(),
        2,
      );
      api.setBoxWidth(3);
      expect.equal('setBoxWidth(3); data.box.width', data.box.width, 3);
    },
  },
  {
    name: 'Accessors follow changes made directly to the data',
    step: 2,
    run({ accessors }, expect) {
      const data = { d: { e: { f: 1 } } };
      const api = accessors(data);
      expect.equal('getDEF()', api.getDEF(), 1);
      data.d = { e: { f: 2 } };
      expect.equal('data.d = { e: { f: 2 } }; getDEF()', api.getDEF(), 2);
      api.setDEF(3);
      expect.equal('setDEF(3); data.d.e.f', data.d.e.f, 3);
    },
  },
  {
    name: 'Unusual keys and empty values work',
    step: 2,
    run({ accessors }, expect) {
      const data = {
        db: { constructor: null, 'v1.2': 'old', ports: [80] },
      };
      const api = accessors(data);
      expect.equal('getDbConstructor()', api.getDbConstructor(), null);
      expect.equal('getDbPorts()', api.getDbPorts(), [80]);
      api['setDbV1.2']('');
      expect.equal("data.db['v1.2']", data.db['v1.2'], '');
      expect.equal("api['getDbV1.2']()", api['getDbV1.2'](), '');
    },
  },
  {
    name: 'Each set of accessors keeps to its own data',
    step: 2,
    run({ accessors }, expect) {
      const first = accessors({ size: 1 });
      const second = accessors({ size: 2 });
      expect.equal('first.getSize()', first.getSize(), 1);
      expect.equal('second.getSize()', second.getSize(), 2);
    },
  },
  {
    name: 'Two paths cannot share a name',
    step: 3,
    run({ accessors }, expect) {
      expect.throws(
        'accessors({ a: { b: 1 }, aB: 2 })',
        () => accessors({ a: { b: 1 }, aB: 2 }),
        Error,
      );
      expect.throws(
        'accessors({ aB: 0, a: { b: 0 } })',
        () => accessors({ aB: 0, a: { b: 0 } }),
        Error,
      );
      expect.throws(
        'accessors({ x: {}, X: {} })',
        () => accessors({ x: {}, X: {} }),
        Error,
      );
    },
  },
  {
    name: 'Names that are only alike are allowed',
    step: 3,
    run({ accessors }, expect) {
      const point = { id: 1 };
      try {
        accessors({ a: point, b: point, aid: 2, toString: 3 });
      } catch (error) {
        expect.fail(
          `The names A, AId, B, BId, Aid and ToString all differ, but \`accessors\` threw \`${String(error)}\`.`,
        );
      }
    },
  },
  {
    name: "Getters and setters have their path's type",
    step: 'further',
    uses: ['accessors'],
    setup: "const api = accessors({ a: { b: 1, label: 'x' } });",
    types: [
      { expression: 'api.getAB()', is: 'number' },
      { accepts: "api.setAB(2); api.setALabel('y');" },
      { accepts: "api.setA({ b: 2, label: 'y' })" },
      { refuses: "api.setAB('two')" },
      { refuses: 'api.setALabel(2)' },
      { refuses: 'api.setAZ(2)' },
    ],
  },
]);
