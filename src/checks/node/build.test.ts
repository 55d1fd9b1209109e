import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadChecks, runChecks } from '../sandbox/behaviour.ts';
import { buildChecks } from './build.ts';
import type { CheckOutcome } from '../shared/types.ts';

const folder = mkdtempSync(join(tmpdir(), 'checks-'));
const path = join(folder, 'checks.ts');
afterAll(() => rmSync(folder, { recursive: true }));

function build(contents: string | Buffer) {
  writeFileSync(path, contents);
  return buildChecks(path);
}

const file = (checks: string) => `import { defineChecks } from 'dunderland/checks';
import type * as Solution from './solution.ts';
export default defineChecks<typeof Solution>([${checks}]);`;

const GOOD = file(`
  { name: 'Typed é', uses: ['x'], setup: \`let a;\nlet b;\`, types: [{ accepts: 'x;' }, { refuses: 'let c = x' }] },
  { name: 'Strict', run({ x }, expect) {
    class Named { static self = Named; }
    expect.equal('name', Named.name, 'Named');
    expect.throws('write', () => { x.a = 1; }, TypeError);
  } },`);

test('built checks are strict, keep names and leave no global', async () => {
  const { specs, code } = await build(GOOD);
  expect(specs).toEqual([
    {
      kind: 'types',
      name: 'Typed é',
      uses: ['x'],
      setup: 'let a;\nlet b;',
      claims: [{ accepts: 'x' }, { refuses: 'let c = x;' }],
    },
    { kind: 'behaviour', name: 'Strict' },
  ]);
  const globals = Reflect.ownKeys(globalThis);
  const checks = loadChecks(code);
  expect(Reflect.ownKeys(globalThis)).toEqual(globals);
  const outcomes: [number, CheckOutcome][] = [];
  await runChecks(checks, { x: Object.freeze({}) }, (...report) => outcomes.push(report));
  expect(outcomes).toEqual([[1, { result: 'pass' }]]);
});

test('a BOM, CRLF and UTF-16 give the same checks', async () => {
  const plain = await build(GOOD);
  const windows = `\uFEFF${GOOD.replaceAll('\n', '\r\n')}`;
  expect(await build(windows)).toEqual(plain);
  expect(await build(Buffer.from(windows, 'utf16le'))).toEqual(plain);
});

test.each([
  ['', 'export default defineChecks'],
  [file(''), 'at least one'],
  [file('{ name: "a" }'), 'either `run` or `types`'],
  [file('{ run() {} }'), 'check 1: name'],
  [file('{ name: "a", run() {}, hint: 1 }'), 'hint'],
  [file('{ name: "a", run() {} }, { name: "a", run() {} }'), 'Rename one'],
  [file('{ name: "a", uses: ["x"], types: [{ is: "1" }] }'), 'write { expression, is }'],
  [file('{ name: "a", uses: ["x"], types: [{ refuses: "x(" }] }'), '`x(` does not parse'],
  [file('{ name: '), ':3: Unexpected'],
  ['import { x } from "./solution.ts"; export default [x];', 'Use `import type`'],
])('bad file %# is named, with the fix', async (contents, fix) => {
  const building = build(contents);
  await expect(building).rejects.toThrow(fix);
  await expect(building).rejects.toThrow(path);
});
