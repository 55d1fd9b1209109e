import type { SnippetOptions } from '../../snippet/snippet.ts';
import type { CompileResult } from './result.ts';
import { strip } from './strip/strip.ts';
import type { Transform } from './transpile.ts';
import { compileWithEsbuild } from './with-esbuild.ts';

export type { Compiled, CompileError, CompileResult } from './result.ts';

/** Both compilers in one call, for Node. The page loads them apart, and makes the same choice. */
export async function compile(
  transform: Transform,
  text: string,
  options: SnippetOptions,
): Promise<CompileResult> {
  return strip({ text, options }).result ?? compileWithEsbuild(transform, text, options);
}
