import type { TransformOptions } from 'esbuild-wasm';
import type { FileLanguage } from '../../snippet/files.ts';
import { SOURCE_NAME } from '../../snippet/position.ts';
import type { SnippetOptions } from '../../snippet/snippet.ts';

export interface Dialect {
  language: FileLanguage;
  /** A classic script, and not a module. */
  script?: boolean;
}

export function transformOptions(options: SnippetOptions, dialect: Dialect): TransformOptions {
  const { experimentalDecorators, useDefineForClassFields, strict } = options;
  const alwaysStrict = Boolean(dialect.script) && strict !== false;
  return {
    loader: dialect.language,
    // With no format, esbuild leaves top-level names and `this` as they are.
    format: dialect.script ? undefined : 'esm',
    // `esnext` would leave decorators in, and browsers reject them.
    target: 'es2022',
    charset: 'utf8',
    // Dropping "unused" code would drop property reads, which is what lessons observe.
    treeShaking: false,
    sourcefile: SOURCE_NAME,
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    tsconfigRaw: {
      compilerOptions: { experimentalDecorators, useDefineForClassFields, alwaysStrict },
    },
  };
}
