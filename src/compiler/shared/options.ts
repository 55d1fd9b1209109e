import type { TransformOptions } from 'esbuild-wasm';
import { SOURCE_NAME } from '../../snippet/position.ts';
import type { SnippetOptions } from '../../snippet/snippet.ts';

export function transformOptions(options: SnippetOptions): TransformOptions {
  return {
    loader: 'ts',
    format: 'esm',
    // `esnext` would leave decorators in, and browsers reject them.
    target: 'es2022',
    charset: 'utf8',
    // Dropping "unused" code would drop property reads, which is what lessons observe.
    treeShaking: false,
    sourcefile: SOURCE_NAME,
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { ...options } },
  };
}
