import { languageOf, splitFiles } from '../../snippet/files.ts';
import type { Snippet, SnippetOptions } from '../../snippet/snippet.ts';
import { readImports } from './imports.ts';
import type { CompileError, CompileResult } from './result.ts';
import { isScript } from './script.ts';
import { transpile, type Transform } from './transpile.ts';

export type { Compiled, CompileError, CompileResult } from './result.ts';

/** What the compiler's worker offers. */
export interface CompilerApi {
  compile(snippet: Snippet): Promise<CompileResult>;
}

/** However many files the text holds, the result is one program, with one map onto the whole text. */
export async function compile(
  transform: Transform,
  text: string,
  options: SnippetOptions,
): Promise<CompileResult> {
  const named = splitFiles(text).some(({ name }) => name !== undefined);
  const result = await (named ? compileFiles : compileOne)(transform, text, options);
  if (!result.ok) return result;
  const { errors, packages } = readImports(result);
  if (errors.length > 0) return { ok: false, errors: errors.map(explainRelativeImport) };
  return {
    ...result,
    ...(packages && { packages }),
    ...(options.javascript && { javascript: true }),
  };
}

/** Only a text of one file gets this far with an import of `./x`, which is no package. */
function explainRelativeImport(error: CompileError): CompileError {
  const [opening] = /^Cannot import "\.\.?\/.*?"/.exec(error.message) ?? [];
  if (!opening) return error;
  const remedy = 'To have several, begin each with a comment such as "// @filename: shapes.ts".';
  return { ...error, message: `${opening}: this text is one file. ${remedy}` };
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
