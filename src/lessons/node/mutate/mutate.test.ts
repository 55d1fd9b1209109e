import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { writeCourse, type Files } from '../build/fixtures/course.ts';
import { listLessons } from '../build/folders.ts';
import { mutateLessons } from './command.ts';
import { makeMutants } from './mutants.ts';
import { withoutDemonstration } from './program.ts';

afterEach(() => vi.unstubAllEnvs());

async function run(files: Files) {
  const root = writeCourse(files);
  vi.stubEnv('DUNDERLAND_CACHE', join(root, '.cache'));
  const printed: string[] = [];
  const ok = await mutateLessons(listLessons(root), (text) => printed.push(text));
  return { ok, output: printed.join('\n') };
}

describe('the command', { timeout: 120_000 }, () => {
  // Only the demonstration would notice a change to the label.
  const solution = `const label = 'sum';
export const add = (a: number, b: number) => a + b;
export { label };
if (label.length === 0) throw new Error('no label');
`;

  test('prints a survivor as an entry that excuses it once it has a reason', async () => {
    const { ok, output } = await run({ 'solution.ts': solution });
    const entry = `- { original: '''sum''', mutant: '""', reason: '' } # line 1`;
    expect(ok).toBe(false);
    expect(output).toContain(entry);
    expect(output).toContain('Total: 3 mutants, 2 killed, 0 listed in mutants.yaml, 1 survived.');

    const yaml = entry.replace("reason: ''", 'reason: The task does not state it.');
    expect((await run({ 'solution.ts': solution, 'mutants.yaml': yaml })).ok).toBe(true);
  });

  test.each([
    ["- { original: 'a + b', mutant: 'a - b', reason: Old. }", 'are stale'],
    ["- { original: 'a', mutant: 'b', reason: '' }", 'reason" is empty'],
    ["- { original: 'a', mutant: 'b', reason: one, two }", 'unknown key "two"'],
    ["- { original: 'a'", 'not valid YAML'],
    ['original: a', 'must be a list'],
  ])('refuses %s', async (yaml, message) => {
    const { ok, output } = await run({ 'mutants.yaml': yaml });
    expect(ok).toBe(false);
    expect(output).toContain(message);
  });

  test('refuses a solution that fails unmutated', async () => {
    const { ok, output } = await run({ 'solution.ts': 'export const add = () => 0;' });
    expect(ok).toBe(false);
    expect(output).toContain('it must pass every check');
  });

  test('kills a mutant that loops', async () => {
    const { output } = await run({
      'solution.ts': 'export function add(a, b) { while (b--) a += 1; return a; }',
    });
    expect(output).toContain('ok sums: 4 mutants, 4 killed');
  });

  test('kills a mutant by a type check', async () => {
    const { output } = await run({
      'solution.ts': "export const label = 'sum' as const;",
      'checks.ts': `export default [
        { name: 'Label', uses: ['label'], types: [{ expression: 'label', is: '"sum"' }] },
      ];`,
    });
    expect(output).toContain('ok sums: 1 mutant, 1 killed');
  });
});

test('the program keeps what exports reach and its set-up, by scope and not by name', () => {
  const readings = withoutDemonstration(`const seen = new Set();
    seen.add(1);
    export const has = (demo) => seen.has(later(demo));
    function later(n) { return n; }
    Object.freeze(has);
    const demo = 1;
    console.log(has(demo));`).map((text) => text.replace(/\s+/g, ' ').trim());
  const least =
    'const seen = new Set(); seen.add(1); export const has = (demo) => seen.has(later(demo)); function later(n) { return n; }';
  expect(readings).toEqual([least, `${least} Object.freeze(has);`]);
});

test('code under an assertion or a decorator is mutated, and keeps its grouping', async () => {
  const mutants = await makeMutants('export @d class A { @d accessor x = (a && b && c) as T; }');
  expect(mutants.map(({ text }) => text)).toContain(
    'export @d class A { @d accessor x = ((a || b) && c) as T; }',
  );
});
