/** Runs the same files twice: as real modules in Node, and as the one module that we make of them. */
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { transform } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../snippet/snippet.ts';
import { compile } from '../compile.ts';

const DRIVER = `
import { format } from 'node:util';
const results = [];
for (const entry of process.argv.slice(2)) {
  const lines = [];
  globalThis.log = (...values) => lines.push(format(...values));
  globalThis.attempt = (read) => { try { return read(); } catch (error) { return error.name; } };
  const failure = await import(entry).then(() => {}, (error) => error);
  await new Promise(setImmediate);
  if (failure) log('failed', failure.name, failure.message);
  results.push(lines);
}
console.log(JSON.stringify(results));`;

const textOf = (files) =>
  Object.entries(files)
    .map(([name, code]) => `// @filename: ${name}\n${code}`)
    .join('\n');

async function expectSameAsNode(programs) {
  const folder = await mkdtemp(join(tmpdir(), 'dunderland-files-'));
  const write = async (path, text) => {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  };
  try {
    await write('package.json', '{ "type": "module" }');
    await write('driver.js', DRIVER);
    const entries = await Promise.all(
      programs.map(async (files, at) => {
        const compiled = await compile(transform, textOf(files), DEFAULT_OPTIONS);
        expect(compiled.errors, textOf(files)).toBeUndefined();
        await write(`${at}.js`, compiled.code);
        for (const [name, code] of Object.entries(files)) await write(`${at}/${name}`, code);
        return [`./${at}/${Object.keys(files).at(-1)}`, `./${at}.js`];
      }),
    );
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['driver.js', ...entries.flat()],
      {
        cwd: folder,
      },
    );
    const results = JSON.parse(stdout);
    programs.forEach((files, at) => {
      expect(results[2 * at].length, textOf(files)).toBeGreaterThan(0);
      expect(results[2 * at + 1], textOf(files)).toEqual(results[2 * at]);
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}

const PROGRAMS = [
  {
    'a.js': 'export class Item {} export function make() {} export const arrow = () => {};',
    'b.js': `import * as a from './a.js'; class Item {} function make() {} const arrow = () => {};
      log(new Item(), new a.Item(), make, a.make, arrow, a.arrow, a, { in: { a: { a } } });`,
  },
  {
    'a.js': 'export default class {}',
    'b.js': 'export default function () {}',
    'c.js': 'export default async () => {};',
    'd.js': `import a from './a.js'; import b from './b.js'; import c from './c.js';
      log(a.name, b.name, c.name);`,
  },
  {
    'a.js': `export let n = 0, who = function () { return this; }, Made = class {};
      export const fixed = 1; export function bump() { n++; who = who; Made = Made; }`,
    'b.js': `import { n, bump, who, fixed, Made } from './a.js'; import * as a from './a.js';
      bump(); log(n, { n }, a, who(), who\`\`, who?.(), new Made(), ((n) => n)(7));
      log(attempt(() => n++), attempt(() => fixed = 2), attempt(() => ({ n = 1 } = {})));
      log(attempt(() => a.n = 2), attempt(() => a.other = 2), attempt(() => delete a.fixed), n);`,
  },
  { 'a.js': 'const a = 1; log(this, attempt(() => b)); let b; a = 2;' },
  {
    'a.js': 'log(typeof secret, typeof inspect, new Map().size); export const own = 1;',
    'b.js': `import './a.js'; import { inspect, format as Map } from 'node:util';
      const secret = 1, __files = 2, a_js = 3; log(inspect(secret), Map('%d', __files + a_js));`,
  },
  {
    'a.js': `import late, { hoisted, early, Class } from './b.js'; import * as b from './b.js';
      log(hoisted(), early, attempt(() => late), attempt(() => Class), b);`,
    'b.js': `import './a.js'; export function hoisted() { return 1; } export var early = 1;
      export class Class {} export default 5;`,
  },
  {
    'lib/a.js': 'export const x = 1, same = 2, clash = 3; export default 4;',
    'lib/b.js': `export { same } from './a.js'; export const clash = 5; export * from '../all.js';`,
    'all.js': `export * from './lib/a.js'; export * from './lib/b.js';
      export * as inner from './lib/a.js'; export { default as "a b", x as __proto__ } from './lib/a.js';`,
    'main.js': `import * as all from './all.js'; import { "a b" as ab } from './all.js';
      log(Object.entries(all), ab, Object.prototype.toString.call(all));`,
  },
  {
    'a.js': `export * from 'node:events'; export { format } from 'node:util'; export const once = 1;`,
    'b.js': `import { EventEmitter, format, once } from './a.js'; log(EventEmitter.name, format(once));`,
  },
  {
    'lazy.js': 'log("lazy"); await 0; export const x = 1;',
    'bad.js': 'log("bad"); throw new Error("no");',
    'empty.js': '',
    'main.js': `log("main"); const first = import('./lazy.js'); await 0; await 0; log("still main");
      const name = 'lazy'; log(await first, (await first) === (await import(\`./\${name}.js\`)));
      const errors = [await import('./bad.js').catch((e) => e), await import('./bad.js').catch((e) => e)];
      log(errors[0] === errors[1], await import('./none.js').catch(() => 'missing'), await import('./empty.js'));
      log((await import('node:' + 'util')).format.name);`,
  },
  {
    'unused.js': 'log("never");',
    'a.js': 'export const text = `one\n  two`; export function f() {\n  return text;\n}',
    'b.js': `import { text, f } from './a.js'; log(text, String(f)); text();`,
  },
];

test(
  'names, scopes, bindings, cycles and import() behave as in Node',
  () => expectSameAsNode(PROGRAMS),
  60_000,
);

const COUNT = 5;
const FILE = fc.record({
  imports: fc.uniqueArray(fc.nat(COUNT - 1), { maxLength: 3 }),
  awaits: fc.constantFrom(0, 0, 0, 1, 2, 3),
  throws: fc.nat(14).map((roll) => roll === 7),
  star: fc.boolean(),
});

function generate({ imports, awaits, throws, star }, at) {
  const look = imports.map(
    (from) =>
      `attempt(() => bump${from}()), attempt(() => count${from}), attempt(() => Item${from}.name)`,
  );
  return [
    ...imports.map(
      (from) =>
        `import { bump as bump${from}, count as count${from}, Item as Item${from} } from './${from}.js';`,
    ),
    star && imports.length > 0 ? `export * from './${imports[0]}.js';` : '',
    `log('start', ${at}, ${look});`,
    'export let count = 0; export function bump() { return ++count; }',
    `await 0; log('woke', ${at});`.repeat(awaits),
    throws ? `throw new Error('from ${at}');` : '',
    `export class Item {} export const only${at} = ${at}; log('end', ${at}, ${look});`,
  ].join('\n');
}

test('generated files run in the order that Node gives them', () => {
  const graph = fc.array(FILE, { minLength: COUNT, maxLength: COUNT });
  const graphs = fc.sample(graph, { seed: 13, numRuns: Number(process.env.RUNS ?? 80) });
  return expectSameAsNode(
    graphs.map((files) =>
      Object.fromEntries(files.map((file, at) => [`${at}.js`, generate(file, at)])),
    ),
  );
}, 60_000);
