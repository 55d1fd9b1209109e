import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { buildChecks } from '../../../checks/node/build.ts';
import { createNodeTypeService } from '../../../typecheck/node/service.ts';
import { attempt, failures, typeErrors } from './answer.ts';
import { checksTypeErrors } from './checks-file.ts';
import { htmlToText } from './page-text.ts';
import { judgeMistake } from './verify.ts';

const path = fileURLToPath(new URL('fixtures', import.meta.url));
const service = createNodeTypeService();
const checks = await buildChecks(`${path}/checks.ts`);

describe('an answer', { timeout: 60_000 }, () => {
  test('prints its own output, and not what the checks make it print', async () => {
    const text = `export function twice(n: number) { console.log(n); return n * 2; }
      export const then = () => {};
      setTimeout(() => twice(1));`;
    const tried = await attempt(service, checks, text);
    expect(tried.output).toBe('1');
    expect(tried.results.map(({ result }) => result)).toEqual(['pass', 'pass']);
    expect(judgeMistake(tried, 'anything')).toContain('it passes every check');
  });

  test('is checked as soon as it has evaluated, before its timers', async () => {
    const text = `let factor = 2;
      export const twice = (n: number) => n * factor;
      setTimeout(() => console.log((factor = 3)), 200);`;
    const tried = await attempt(service, checks, text);
    expect([tried.output, failures(tried)]).toEqual(['3', []]);
  });

  test('is a known mistake only when it gets the message', async () => {
    const tried = await attempt(service, checks, 'export const twice = (n: number) => n + 2;');
    expect(failures(tried)).toEqual(['Doubles: `twice(4)` should be `8`, but is `6`.']);
    expect(judgeMistake(tried, 'but is `6`')).toBeUndefined();
    expect(judgeMistake(tried, 'Doubles')).toContain('it gets:');
  });

  test('is blamed for a throw only when the throw came from it', async () => {
    const messageFor = async (text) => failures(await attempt(service, checks, text))[0];
    expect(await messageFor('export const twice = () => { throw new Error("no"); };')).toBe(
      'Doubles: Your code threw `Error: no`.',
    );
    expect(await messageFor('export const twice = 2;')).toMatch(
      /^Doubles: Running this check threw `TypeError/,
    );
  });

  test.each([
    ['throw new RangeError("no");', 'RangeError: no', 20_000],
    ['const = 1;', 'Line 1: SyntaxError', 20_000],
    ['await new Promise(() => {});', 'never settles', 20_000],
    ['for (;;);', 'did not finish', 300],
  ])('%s fails every check, with its cause', async (text, cause, deadline) => {
    const tried = await attempt(service, checks, text, deadline);
    expect(tried.crash).toContain(cause);
    expect(failures(tried)).toHaveLength(2);
  });

  test('has its type errors listed by line', async () => {
    expect(await typeErrors(service, '\nconst n: number = "";')).toEqual([
      "Line 2: Type 'string' is not assignable to type 'number'.",
    ]);
  });
});

test('a type error in checks.ts is found', { timeout: 60_000 }, () => {
  expect(checksTypeErrors({ id: 'a', chapterId: 'b', path })).toEqual([
    expect.stringContaining("Argument of type 'number' is not assignable"),
  ]);
});

test('code keeps its lines and its angle brackets as text', () => {
  const html = '<p>Use <code>a&#x3C;b></code></p><pre><code>x &amp;lt; 1\ny&#39;</code></pre>';
  expect(htmlToText(html)).toBe("Use `a<b>`\n\n    x &lt; 1\n    y'");
});
