import { packagesToLoad, importsOf, isStatic } from '../../packages/shared/imported.ts';
import { cannotImport, packageOf } from '../../packages/shared/names.ts';
import { positionAt, type Position } from '../../snippet/position.ts';
import { createLocator } from './source-map.ts';

export interface Imports {
  /** One for each `import` statement that names no package. An `import()` fails when it runs. */
  errors: { message: string; position: Position }[];
  /** What to give `loadPackages`. Absent if the code imports nothing. */
  packages?: string[];
}

/** Reads the imports that are left in compiled code. */
export function readImports({ code, mappings }: { code: string; mappings: string }): Imports {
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
