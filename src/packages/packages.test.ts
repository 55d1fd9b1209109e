import { transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { compile } from '../compiler/shared/compile.ts';
import { DEFAULT_OPTIONS } from '../snippet/snippet.ts';
import { runSnippet } from '../typescript/node/run.ts';
import { bundlePackage } from './node/bundle.ts';

async function run(text, options = {}) {
  const compiled = await compile(transform, text, { ...DEFAULT_OPTIONS, ...options });
  if (!compiled.ok) return compiled.errors.map(({ message }) => message);
  return (await runSnippet(text, compiled)).transcript.entries.map((entry) => entry.text);
}

describe.concurrent('packages', () => {
  test.for([
    [
      'chalk is in colour',
      `import chalk from 'chalk'; console.log(chalk.red('a'), chalk.hex('#010203')('b'));`,
      ['\x1b[31ma\x1b[39m \x1b[38;2;1;2;3mb\x1b[39m'],
    ],
    [
      'sub-paths share their package',
      `import _, { get } from 'lodash-es';
       import one from 'lodash-es/uniqueId';
       import bare from 'lodash-es/get';
       import suffixed from 'lodash-es/get.js';
       import { proxy, snapshot } from 'valtio/vanilla';
       import { proxyMap } from 'valtio/vanilla/utils';
       console.log(get === bare, get === suffixed, one(), _.uniqueId());
       console.log(snapshot(proxy({ m: proxyMap([[1, 2]]) })).m.get(1), snapshot(proxyMap()).size);`,
      ['true true 1 2', '2 0'],
    ],
    [
      "zod's flavours share one core",
      `import { z } from 'zod';
       import * as v4 from 'zod/v4';
       import * as mini from 'zod/mini';
       console.log(z.string === v4.string, z.globalRegistry === mini.globalRegistry);
       z.config(z.locales.en());
       console.log(mini.string().safeParse(1).error.issues[0].message);`,
      ['true true', 'Invalid input: expected string, received number'],
    ],
    [
      "zod's errors print their message, and the snippet's own getter is still not called",
      `import { z } from 'zod';
       console.log(new (class extends Error { get message() { return 'called'; } })());
       z.string().parse(1);`,
      [
        expect.not.stringContaining('called'),
        expect.stringMatching(
          /^Uncaught ZodError: \[\n.*expected string.*\]\n {4}at main\.ts:3:\d+$/s,
        ),
      ],
    ],
    [
      'side effects run, and packages of types import harmlessly',
      `import 'reflect-metadata/lite'; import 'type-fest'; import '@type-challenges/utils';
       import { getMetadata } from 'reflect-metadata/no-conflict';
       Reflect.defineMetadata('a', 1, Map);
       console.log(Reflect.getMetadata('a', Map), getMetadata('a', Map));`,
      ['1 1'],
    ],
    [
      'printing a proxy tracks nothing and changes nothing',
      `import { reactive, effect } from '@vue/reactivity';
       import { observable, autorun, runInAction } from 'mobx';
       import { produce } from 'immer';
       const vue = reactive({ n: 1 });
       effect(() => console.log(vue));
       vue.n++;
       const mobx = observable({ n: 1 });
       let runs = 0;
       autorun(() => { runs++; mobx.n; });
       runInAction(() => mobx.n++);
       console.log(runs, mobx);
       const base = { n: 1 };
       console.log(base === produce(base, (draft) => console.log(draft)));`,
      [
        'Proxy({ n: 1 })',
        expect.stringMatching(/^2 Proxy\(\{\s+n: \[Getter\/Setter\]/),
        expect.stringMatching(/^Proxy\(.*base_: \{ n: 1 \}/s),
        'true',
      ],
    ],
    [
      'import() takes a literal or a computed name, and keeps its place',
      `const { produce } = await import('immer');
       for (const name of ['chalk', 'left-pad']) await import(name).then(() => console.log(typeof produce), (e) => console.log(e.message));
await import('immer'); null.a;`,
      [
        'function',
        expect.stringMatching(/^Cannot import "left-pad".*chalk, immer.*node:util\.$/),
        expect.stringMatching(/\n {4}at main\.ts:3:29$/),
      ],
    ],
    [
      'a missing sub-path is named, with its place',
      `\nimport a from 'lodash-es/nope'; a;`,
      [expect.stringMatching(/"lodash-es\/nope": lodash-es has no such .*\n {4}at main\.ts:2:16/)],
    ],
    [
      'a missing export is named',
      `\nimport { get } from 'lodash-es/get'; get;`,
      [expect.stringMatching(/module 'lodash-es\/get' does not provide an export named 'get'/)],
    ],
    [
      "an error deep in a package reaches the snippet's line",
      `import { cloneDeep } from 'lodash-es';
       const bad = new Date(); bad.constructor = null;
       cloneDeep([[[[[[bad]]]]]]);`,
      [
        expect.stringMatching(
          /^Uncaught TypeError: .*\n {4}at initCloneByTag \(lodash-es\)\n {4}\.\.\. \d+ more frames in packages\n {4}at cloneDeep \(lodash-es\)\n {4}at main\.ts:3:8$/,
        ),
      ],
    ],
    [
      'node:util uses our formatter',
      `import util, { inspect, format, types, promisify, styleText, isDeepStrictEqual } from 'node:util';
       import bare from 'util';
       class Coin { [inspect.custom]() { return 'Coin'; } }
       const proxy = new Proxy({ a: { b: 1 } }, {});
       console.log(bare === util, new Coin(), inspect(proxy, { depth: 0 }), format('%s:%o', 'a', 'b', 1));
       console.log(types.isProxy(proxy), types.isMap(new Map()), isDeepStrictEqual([1], ['1']));
       console.log(await promisify((a, done) => done(null, a))(3), styleText(['bold', 'red'], 'a'));`,
      [
        "true Coin Proxy({ a: [Object] }) a:'b' 1",
        'true true false',
        '3 \x1b[1m\x1b[31ma\x1b[39m\x1b[22m',
      ],
    ],
    [
      'node:assert throws as Node does',
      `import assert, { AssertionError } from 'node:assert';
       import strict from 'assert/strict';
       assert.equal(1, '1');
       try { strict.equal(1, 2); } catch (e) { console.log(e instanceof AssertionError, e.code, e.message); }
       assert.deepStrictEqual({ a: 1 }, { a: 2 });`,
      [
        'true ERR_ASSERTION Expected values to be strictly equal:\n\n1 !== 2\n',
        expect.stringMatching(/^Uncaught AssertionError.*\+ {3}a: 1\n- {3}a: 2.*at main\.ts:5:/s),
      ],
    ],
    [
      'node:events emits, and can be awaited',
      `import EventEmitter, { once, on } from 'events';
       const bell = new EventEmitter();
       setImmediate(() => { bell.emit('ring', 1); bell.emit('ring', 2); });
       const rings = on(bell, 'ring');
       console.log(await once(bell, 'ring'));
       for await (const [n] of rings) if (n === 2) break;
       console.log(bell.listenerCount('ring'));`,
      ['[ 1 ]', '0'],
    ],
    [
      "ticks, promises, immediates and timers come in Node's order",
      `const order = [];
       const round = (next) => {
         setTimeout(() => { order.push('timer'); next(); });
         setImmediate(() => order.push('immediate'));
         clearImmediate(setImmediate(() => order.push('cleared')));
         process.nextTick((word) => order.push(word), 'tick');
         Promise.resolve().then().then(() => order.push('promise'));
       };
       round(() => round(() => console.log(order.join(' '))));`,
      ['promise tick immediate timer tick promise immediate timer'],
    ],
    [
      'stdout leaves its line open',
      `process.stdout.write('a'); process.stdout.write('b\\n'); process.stdout.write('c');
       console.log(Promise.resolve(1)); console.log(process.env);`,
      ['ab', 'cPromise { 1 }', '{}'],
    ],
  ])('%s', async ([, text, lines], { expect }) => {
    expect(await run(text)).toEqual(lines);
  });
});

test('a listed package that is not installed stops the build by name', async () => {
  await expect(bundlePackage('left-pad')).rejects.toThrow('"left-pad" is in the list');
});
