import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { createNodeTypeService } from '../../typecheck/node/service.ts';
import type { TypeSpec } from './probe.ts';
import { toSpecs } from '../node/specs.ts';
import { runTypeCheck } from './type-checks.ts';
import type { TypeClaim } from './types.ts';

const service = createNodeTypeService();

async function judge(text: string, types: TypeClaim[], { uses = ['x'], setup = '' } = {}) {
  const [spec] = await toSpecs([{ name: 'check', uses, setup, types }]);
  const outcome = await runTypeCheck(service, { text, options: DEFAULT_OPTIONS }, spec as TypeSpec);
  return outcome.result === 'pass' ? 'pass' : outcome.message;
}

const holding = (type: string) => `export declare const x: { v: ${type} };`;

describe('is', { timeout: 30_000 }, () => {
  test.each([
    ['number', 'number'],
    ["'a' | 'b'", "'b' | 'a'"],
    ['{ a: 1 } & { b: { c: 2 } & { d: 3 } }', '{ a: 1; b: { c: 2; d: 3 } }'],
    ["Record<'a', number[]>", '{ a: Array<number> }'],
    ['(n: number) => string', '(m: number) => string'],
    ['never', 'never'],
  ])('%s is %s', async (actual, is) => {
    expect(await judge(holding(actual), [{ expression: 'x.v', is }])).toBe('pass');
  });

  test.each([
    ['any', 'number'],
    ['any', 'unknown'],
    ['never', 'number'],
    ['1', 'number'],
    ['number | undefined', 'number'],
    ['any[]', 'number[]'],
    ['() => any', '() => number'],
    ['Map<string, any>', 'Map<string, number>'],
    ['Promise<any>', 'Promise<number>'],
    ['{ a: any; }', '{ a: number }'],
  ])('%s is not %s, and the message gives both', async (actual, is) => {
    expect(await judge(holding(actual), [{ expression: 'x.v', is }])).toBe(
      `\`x.v\` should have the type \`${is}\`, but has \`${actual}\`.`,
    );
  });

  test('an assignment in one claim does not narrow the next', async () => {
    const claims = [{ accepts: 'x.v = 1' }, { expression: 'x.v', is: 'number | string' }];
    expect(await judge(holding('number | string'), claims)).toBe('pass');
  });
});

describe('accepts and refuses', { timeout: 30_000 }, () => {
  test('take expressions and statements, on one line or several', async () => {
    const claims = [
      { accepts: 'const n: number = x.v;\nn.toFixed()' },
      { accepts: 'await x.v; // a comment' },
      { refuses: 'const n: string =\nx.v' },
      { refuses: 'x.w;' },
      { accepts: '{ a: x.v, b: 1 }' },
    ];
    expect(await judge(holding('number'), claims)).toBe('pass');
  });

  test('an error where none is wanted is quoted', async () => {
    expect(await judge(holding('number'), [{ accepts: 'x.w' }])).toMatch(
      /^`x.w` should compile, but TypeScript says: Property 'w' does not exist/,
    );
  });

  test("the author's message follows the facts", async () => {
    expect(await judge(holding('number'), [{ refuses: 'x.v', message: 'Hide it.' }])).toBe(
      '`x.v` should be a type error, but TypeScript accepts it. Hide it.',
    );
  });

  test.each([
    ['an export', 'export declare const x: any;', 'const n: number = x.v', '', 'x'],
    ['a type', 'export type x = any;', 'const n: x = 1', '', 'x'],
    ['an expression', holding('any'), 'x.v.toFixed();', '', 'x.v.toFixed()'],
    ['a result', 'export declare function x(): any;', 'const n: 1 = y.v', 'const y = x();', 'y'],
  ])('%s that is any fails', async (_, text, accepts, setup, culprit) => {
    expect(await judge(text, [{ accepts }], { setup })).toContain(
      `\`${culprit}\` has the type \`any\``,
    );
  });

  test.each(['unknownName', 'x.v((n) => n)'])('%s is no real refusal', async (refuses) => {
    expect(await judge(holding('any'), [{ refuses }])).toContain('should be a type error');
  });

  test('errors in the snippet refuse nothing, and @ts-nocheck excuses nothing', async () => {
    const broken = `${holding('number')}${'\nx.nope;'.repeat(30)}`;
    expect(await judge(broken, [{ refuses: 'x.v' }])).toContain('should be a type error');
    const silenced = `// @ts-nocheck\n${holding('number')}`;
    expect(await judge(silenced, [{ accepts: 'x.w' }])).toContain('should compile');
  });

  test('setup that does not compile fails the check', async () => {
    expect(await judge(holding('1'), [{ refuses: 'x.w' }], { setup: 'x();' })).toContain(
      '`x()` should compile',
    );
  });
});

describe('uses', { timeout: 30_000 }, () => {
  test('may name a type, generic or not', async () => {
    const text = "export type A = 'a'; export type Box<T> = { v: T };";
    const claims = [{ accepts: "const b: Box<A> = { v: 'a' }" }, { refuses: "const a: A = 'b'" }];
    expect(await judge(text, claims, { uses: ['A', 'Box'] })).toBe('pass');
  });

  test.each(['', 'const total = 1;', 'export const totals = 1;', 'export default 1;'])(
    'a missing export is named in %j',
    async (text) => {
      expect(await judge(text, [{ refuses: 'total.w' }], { uses: ['total'] })).toMatch(
        /^Export `total`/,
      );
    },
  );
});
