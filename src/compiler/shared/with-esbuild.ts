import { languageOf, splitFiles } from '../../snippet/files.ts';
import type { Snippet, SnippetOptions } from '../../snippet/snippet.ts';
import { readImports, withImports } from './imports.ts';
import type { CompileResult } from './result.ts';
import { isScript } from './script.ts';
import { transpile, type Transform } from './transpile.ts';

/** What esbuild's worker offers. */
export interface EsbuildApi {
  compile(snippet: Snippet): Promise<CompileResult>;
}

/** However many files the text holds, the result is one program, with one map onto the whole text. */
export async function compileWithEsbuild(
  transform: Transform,
  text: string,
  options: SnippetOptions,
): Promise<CompileResult> {
  const named = splitFiles(text).some(({ name }) => name !== undefined);
  const result = await (named ? compileFiles : compileOne)(transform, text, options);
  return result.ok ? withImports(result, options) : result;
}

async function compileOne(
  transform: Transform,
  text: string,
  options: SnippetOptions,
): Promise<CompileResult> {
  const language = languageOf(undefined, options.javascript);
  if (options.script && (await isScript(transform, text, options, language))) {
    const result = await transpile(transform, text, options, { language, script: true });
    if (!result.ok) return result;
    // The probe lets `import()` pass.
    if (!readImports(result).packages) return { ...result, script: true };
  }
  return transpile(transform, text, options, { language });
}

async function compileFiles(
  transform: Transform,
  text: string,
  options: SnippetOptions,
): Promise<CompileResult> {
  const { linkFiles } = await import('./files/link.ts');
  return linkFiles(text, options.javascript, (file, language) =>
    transpile(transform, file, options, { language, named: true }),
  );
}
