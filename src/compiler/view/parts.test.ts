import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../snippet/snippet.ts';
import { compileWithEsbuild } from '../shared/with-esbuild.ts';
import { partsOf } from './parts.ts';

const DECORATED = 'const d = (x) => x; @d class A { @d m() {} @d accessor x = 1 }';

test.each([
  ['a decorator', DECORATED, {}],
  ['an old decorator', '@d class A { m(@d x) {} }', { experimentalDecorators: true }],
  ['using', 'await using a = b;', {}],
  ['a script', DECORATED, { script: true }],
  ['several files', `// @filename: a.ts\n${DECORATED}\n// @filename: b.ts\nimport './a';`, {}],
])('the helpers of %s are set apart, and nothing is lost', async (_, text, options) => {
  const compiled = await compileWithEsbuild(transform, text, { ...DEFAULT_OPTIONS, ...options });
  const { directive, helpers, own } = partsOf(compiled);
  expect(directive + helpers + own).toBe(compiled.code);
  expect(own).not.toMatch(/^var __/m);
  expect(() => new Function(helpers)).not.toThrow();
  expect(helpers).not.toMatch(/class A|= b\b/);
});

test('the reader’s own names are never folded', async () => {
  const compiled = await compileWithEsbuild(transform, 'var __mine = 1;', DEFAULT_OPTIONS);
  expect(partsOf(compiled)).toEqual({ directive: '', helpers: '', own: 'var __mine = 1;\n' });
});
