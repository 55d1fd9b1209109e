/** The quick compiler: where TypeScript only has types to lose, they become spaces. */
import { splitFiles } from '../../../snippet/files.ts';
import type { Snippet } from '../../../snippet/snippet.ts';
import { nextToken } from '../../../text/next-token.ts';
import { withImports } from '../imports.ts';
import type { CompileResult } from '../result.ts';
import { breaksLine } from './blanks.ts';
import { eraseTypes } from './erase.ts';
import { parseJavaScript, parseTypeScript } from './parse.ts';
import { NeedsEsbuild, type Syntax } from './syntax.ts';
import { dropUnusedImports } from './unused-imports.ts';

/** With no result, the text is esbuild's. `cause` names what needs it, where that is known. */
export interface Stripped {
  result?: CompileResult;
  cause?: string;
}

/** The sandbox swaps a package's name for a longer address, which would move the rest of its line. */
function hasCodeAfterImport(code: string, program: Syntax): boolean {
  return (program.body as Syntax[]).some(({ source, end }) => {
    const next = source && nextToken(code, end);
    return next && next < code.length && !breaksLine(code, source.end, next);
  });
}

/** Throws where blanking is not enough, or the text does not parse. */
export function stripTypes({ text, options }: Snippet): string {
  if (splitFiles(text).some(({ name }) => name !== undefined))
    throw new NeedsEsbuild('Named files');
  if (options.script) throw new NeedsEsbuild('Scripts');
  const code = options.javascript
    ? text
    : eraseTypes(text, parseTypeScript(text), options.useDefineForClassFields);
  // This second parse refuses any TypeScript that is left, and mistakes that the first let pass.
  const program = parseJavaScript(code);
  if (hasCodeAfterImport(code, program)) throw new NeedsEsbuild();
  return options.javascript ? code : dropUnusedImports(code, program);
}

/** Which texts get a result depends on the text and its options alone. */
export function strip(snippet: Snippet): Stripped {
  let code: string;
  try {
    code = stripTypes(snippet);
  } catch (error) {
    // Any failure of the parser's is esbuild's to judge, and to word.
    return error instanceof NeedsEsbuild ? { cause: error.cause } : {};
  }
  return { result: withImports({ code }, snippet.options) };
}
