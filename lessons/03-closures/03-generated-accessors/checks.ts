import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';

export default defineChecks<typeof Solution>([
  {
    name: 'Each getter reads its own path',
    run({ accessors }, expect) {
      const data = { a: { b: 5, c: 6 }, d: { e: { f: 7, g: 8 } } };
      const api = accessors(data);
      if (typeof api.getAB !== 'function') {
        expect.fail(
          'There is no `getAB`. Check the name that each getter is stored under.',
        );
      }
      if (Object.is(api.getAB(), data)) {
        expect.fail(
          '`getAB()` gave the whole tree. The closures share one path, which is empty after the walk.',
        );
      }
      expect.equal('getA()', api.getA(), { b: 5, c: 6 });
      expect.equal('getAB()', api.getAB(), 5);
      expect.equal('getDEG()', api.getDEG(), 8);
    },
  },
  {
    name: 'A setter changes one place in the original data',
    run({ accessors }, expect) {
      const data = { top: 1, d: { e: { f: 3, g: 4 } } };
      const api = accessors(data);
      api.setDEF(30);
      api.setTop(0);
      expect.equal('data', data, { top: 0, d: { e: { f: 30, g: 4 } } });
      expect.equal('getDEF()', api.getDEF(), 30);
    },
  },
  {
    name: 'Accessors follow a replaced branch',
    run({ accessors }, expect) {
      const data = { box: { width: 1 } };
      const api = accessors(data);
      api.setBox({ width: 2 });
      if (api.getBoxWidth() === 1) {
        expect.fail(
          '`getBoxWidth` still reads the old branch. Follow the path from the root on every call.',
        );
      }
      expect.equal('getBoxWidth()', api.getBoxWidth(), 2);
      api.setBoxWidth(3);
      expect.equal('data.box.width', data.box.width, 3);
    },
  },
  {
    name: 'Longer keys, arrays and `null` work',
    run({ accessors }, expect) {
      const api = accessors({ db: { hostName: null, ports: [80] } });
      expect.equal('getDbHostName()', api.getDbHostName(), null);
      expect.equal('getDbPorts()', api.getDbPorts(), [80]);
      expect.equal(
        'api.getDbPorts0',
        Reflect.get(api, 'getDbPorts0'),
        undefined,
      );
    },
  },
  {
    name: 'Two paths cannot share a name',
    run({ accessors }, expect) {
      accessors({ a: { id: 1 }, b: { id: 2 } });
      for (const data of [
        { a: { b: 1 }, aB: 2 },
        { aB: 2, a: { b: 1 } },
      ]) {
        try {
          accessors(data);
        } catch {
          expect.throws('accessors(data)', () => accessors(data), Error);
          continue;
        }
        expect.fail(
          '`a.b` and `aB` both spell `AB`, so one is out of reach. Throw when a name is taken.',
        );
      }
    },
  },
  {
    name: "Getters and setters have their path's type",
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
