import { packagesToLoad, importsOf, isStatic } from '../../packages/shared/imported.ts';
import { cannotImport, packageOf } from '../../packages/shared/names.ts';
import { positionAt, type Position } from '../../snippet/position.ts';
import type { SnippetOptions } from '../../snippet/snippet.ts';
import type { Compiled, CompileError, CompileResult } from './result.ts';
import { createLocator } from './source-map.ts';

export interface Imports {
  /** One for each `import` statement that names no package. An `import()` fails when it runs. */
  errors: { message: string; position: Position }[];
  /** What to give `loadPackages`. Absent if the code imports nothing. */
  packages?: string[];
}

/** Reads the imports that are left in compiled code. */
export function readImports({ code, mappings }: Compiled): Imports {
  const imports = importsOf(code);
  if (imports.length === 0) return { errors: [] };
  const locate = createLocator(mappings);
  const errors = imports
    .filter((found) => isStatic(found) && !packageOf(found.n ?? ''))
    .map(({ n = '', s }) => ({
      message: cannotImport(n),
      position: locate(positionAt(code, s - 1)) ?? { line: 1, column: 1 },
    }));
  return { errors, packages: packagesToLoad(code) };
}

/** The last step of either compiler: lists the packages to load, or refuses an import. */
export function withImports(compiled: Compiled, { javascript }: SnippetOptions): CompileResult {
  const { errors, packages } = readImports(compiled);
  if (errors.length > 0) return { ok: false, errors: errors.map(explainRelativeImport) };
  return {
    ok: true,
    ...compiled,
    ...(packages && { packages }),
    ...(javascript && { javascript }),
  };
}

/** Only a text of one file gets this far with an import of `./x`, which is no package. */
function explainRelativeImport(error: CompileError): CompileError {
  const [opening] = /^Cannot import "\.\.?\/.*?"/.exec(error.message) ?? [];
  if (!opening) return error;
  const remedy = 'To have several, begin each with a comment such as "// @filename: shapes.ts".';
  return { ...error, message: `${opening}: this text is one file. ${remedy}` };
}
