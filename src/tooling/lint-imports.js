import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, posix, resolve } from 'node:path';
import ts from 'typescript';

const nodeOnly = /^src\/cli\/|\/(build|verify)\/|\/(build|node)\.ts$|\.test\.\w+$/;
const mayUseReact = /\.tsx$|\/use-[^/]+\.ts$|\.test\.\w+$/;

/**
 * Says why a file may not make an import, if it may not.
 * @param {string} file Relative to the project, with forward slashes.
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function directionProblem(file, specifier) {
  const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : '';
  if (target.startsWith('src/app/') && !file.startsWith('src/app/')) {
    return 'src/app wires the features together, so none may import it.';
  }
  if (/^react(-dom)?($|\/)/.test(specifier) && !mayUseReact.test(file)) {
    return 'Logic stays free of React. Use a .tsx component or a use-*.ts hook.';
  }
  if (isBuiltin(specifier) && !nodeOnly.test(file)) {
    return 'Browser code cannot import Node. Use build.ts, node.ts, build/ or verify/.';
  }
  return undefined;
}

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined} The project's own module that the specifier names, if any.
 */
export function localModule(file, specifier) {
  return /^\..*\.(js|tsx?)$/.test(specifier) ? resolve(dirname(file), specifier) : undefined;
}

/** @type {Map<string, { modified: number, imports: string[] }>} */
const parsed = new Map();

/**
 * The project's modules that load before this one. Type-only and dynamic imports do not.
 * @param {string} file
 * @returns {string[]}
 */
function eagerImports(file) {
  const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return [];
  const cached = parsed.get(file);
  if (cached?.modified === modified) return cached.imports;

  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const imports = source.statements.flatMap((node) => {
    const isEager =
      (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) ||
      (ts.isExportDeclaration(node) && !node.isTypeOnly);
    if (!isEager || !node.moduleSpecifier || !ts.isStringLiteral(node.moduleSpecifier)) return [];
    return localModule(file, node.moduleSpecifier.text) ?? [];
  });
  parsed.set(file, { modified, imports });
  return imports;
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} [seen]
 * @returns {string[] | undefined} A chain of imports between two files, if there is one.
 */
export function importChain(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of eagerImports(from)) {
    const chain = importChain(next, to, seen);
    if (chain) return [from, ...chain];
  }
  return undefined;
}
