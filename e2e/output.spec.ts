import { expect, warmTest as test } from './support/workbench.ts';

test('user can expand a value into accessors, symbols, hidden members and prototypes', async ({
  workbench,
}) => {
  await workbench.open(`
    class Base { get area() { throw new Error('read'); } }
    const shape = Object.defineProperty(new Base(), 'secret', { value: 1 });
    Object.assign(shape, { [Symbol('tag')]: 2, list: [3] });
    console.log(shape);
    (shape as any).list.push(4);`);
  await workbench.reaches('done');
  await workbench.button('Expand value').click();
  await expect(workbench.output).toContainText('secret: 1 non-enumerable');
  await expect(workbench.output).toContainText('list: [ 3 ]');
  await workbench.output.getByRole('button', { name: '[[Prototype]]' }).click();
  await expect(workbench.output).toContainText('area: [Getter]');
  await expect(workbench.entries).toHaveCount(1);
  await expect(workbench.entries).not.toContainText('secret');
});

test('user can use every console method', async ({ workbench }) => {
  await workbench.open(`
    console.log('gone'); console.clear();
    console.group('outer'); console.info('inner'); console.groupEnd();
    console.assert(false, 'nope'); console.count(); console.count();
    console.time('t'); console.timeEnd('t');
    console.dir({ a: { b: { c: 1 } } }, { depth: 0 });
    console.table([{ a: 1 }]); console.debug('quiet'); console.warn('careful');`);
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText([
    'outer',
    'inner',
    'Assertion failed: nope',
    'default: 1',
    'default: 2',
    /^t: [\d.]+ms$/,
    '{ a: [Object] }',
    /│ \(index\) │ a │/,
    'quiet',
    'careful',
  ]);
  await expect(workbench.entries.last()).toHaveAttribute('data-level', 'warn');
  const left = async (index) => (await workbench.entries.nth(index).boundingBox()).x;
  expect(await left(1)).toBeGreaterThan(await left(0));
  await expect(workbench.entries.last()).toBeInViewport({ ratio: 0.9 });
  // Lines sit close together, as they do in a terminal.
  const top = async (index) => (await workbench.entries.nth(index).boundingBox()).y;
  expect((await top(4)) - (await top(3))).toBe(24);
});

test('user sees ANSI colours that follow the theme', async ({ page, workbench }) => {
  await workbench.open('console.log("\\x1b[1;33mWARNING\\x1b[0m")');
  const word = workbench.output.getByText('WARNING');
  await expect(word).toHaveCSS('font-weight', '700');
  await expect(word).toHaveCSS('color', 'rgb(133, 97, 0)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(word).toHaveCSS('color', 'rgb(240, 208, 104)');
});

test('user can still print after wrecking the built-ins', async ({ workbench }) => {
  await workbench.open(`
    const value = { list: [1, 2], map: new Map([['a', 1]]) };
    const boom = () => { throw new Error('patched'); };
    Object.assign(Array.prototype, { push: boom, map: boom, join: boom, [Symbol.iterator]: boom });
    Object.assign(Object.prototype, { toJSON: boom, then: boom, snapshot: 1 });
    Object.keys = Function.prototype.call = Function.prototype.apply = Promise.prototype.then = boom;
    console.log(value);
    setTimeout(() => console.log('later'));`);
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText([
    "{ list: [ 1, 2 ], map: Map(1) { 'a' => 1 } }",
    'later',
  ]);
});

test('user sees settled promises as settled', async ({ workbench }) => {
  await workbench.open('console.log(Promise.resolve(1)); console.log(new Promise(() => {}));');
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText(['Promise { 1 }', 'Promise { <pending> }']);
});

test('user can click from an error to its line, and sees only their own frames', async ({
  page,
  workbench,
}) => {
  await workbench.open(
    'type A = 1;\n\nfunction fail(): A {\n  throw new TypeError("no");\n}\nsetTimeout(() => [1].map(fail));',
  );
  await workbench.reaches('error');
  expect(await workbench.entries.textContent()).toBe(
    'Uncaught TypeError: no\n    at fail (main.ts:4:9)\n    at Array.map (<anonymous>)\n    at main.ts:6:22',
  );
  await workbench.editorReady();
  await workbench.button('main.ts:4:9').click();
  await expect(page.getByRole('textbox', { name: 'TypeScript code' })).toBeFocused();
  await page.keyboard.type('/*here*/');
  await expect(workbench.code).toContainText('throw /*here*/new');
});

for (const [kind, code, expected] of [
  ['a syntax error', 'const größe = "é" +;', /SyntaxError: Unexpected ";"\s+at main\.ts:1:20/],
  [
    'a rejection',
    '\nPromise.reject(new Error("no"));',
    /in promise\) Error: no\s+at main\.ts:2:16$/,
  ],
  ['a thrown string', '\n\n  throw "text";', /Uncaught '?text'?\s+at main\.ts:3:3$/],
  ['a bad pattern', '\nconsole.log(/(/);', /Invalid regular expression.*\s+at main\.ts:2:13$/],
  ['an import', '\nimport _ from "lodash";\n_();', /Cannot import "lodash".*\s+at main\.ts:2:15$/],
  ['a dynamic import', 'await import("left-pad");', /left-pad.*\s+at main\.ts:1:\d+$/],
]) {
  test(`user is told where the trouble is: ${kind}`, async ({ workbench }) => {
    await workbench.open(code);
    await workbench.reaches('error');
    await expect(workbench.entries).toHaveText([expected]);
  });
}

test('user can write modern TypeScript, and functions keep their text', async ({ workbench }) => {
  await workbench.open(`
    { using file = { [Symbol.dispose]: () => console.log('closed') }; }
    export function then() { console.log('called'); }
    console.log(this, typeof import.meta);`);
  await workbench.reaches('done');
  await expect(workbench.entries).toHaveText(['closed', 'undefined object']);
  await workbench.open(
    'function outer() { const inner = () => 1; return inner; } console.log(String(outer));',
  );
  await expect(workbench.entries).toHaveText([
    'function outer() { const inner = () => 1; return inner; }',
  ]);
});
