/** Follows exported names through re-exports, by the language's rules. */
import type { CompileError } from '../result.ts';
import type { Module } from './module.ts';
import { isDeclarations } from './paths.ts';

export interface Export {
  /** The first file on the way that exports it by name, and not through `export *`. */
  holder: Module;
  /** Two ways to one variable have the same identity. */
  identity: string;
  changing: boolean;
}

/** The file, and all whose names it passes on with `export *`. */
function withStars(module: Module): Set<Module> {
  const modules = new Set([module]);
  for (const { stars } of modules)
    for (const star of stars) if (star.module) modules.add(star.module);
  return modules;
}

/** The packages that it passes on with `export *`. Their names are known only at run time. */
export function starredPackages(module: Module): Module['stars'] {
  return [...withStars(module)].flatMap(({ stars }) => stars.filter((star) => !star.module));
}

export function findExport(
  module: Module,
  name: string,
  asked = new Set<string>(),
): Export | 'ambiguous' | undefined {
  const question = JSON.stringify([module.path, name]);
  if (asked.has(question)) return undefined;
  asked.add(question);

  const local = module.exports.get(name);
  if (local !== undefined) {
    const from = module.imports.get(local);
    const own = { holder: module, identity: `${module.path}\n${local}` };
    if (!from) return { ...own, changing: module.changing.has(local) };
    const { request, imported } = from;
    const identity = `${request.module?.path ?? request.specifier}\n\n${imported}`;
    const foreign = { holder: module, identity, changing: false };
    if (!request.module || imported === undefined) return foreign;
    const found = findExport(request.module, imported, asked);
    if (typeof found === 'object') return { ...found, holder: module };
    return found ?? (starredPackages(request.module).length > 0 ? foreign : undefined);
  }

  let found: Export | undefined;
  for (const star of name === 'default' ? [] : module.stars) {
    const other = star.module && findExport(star.module, name, asked);
    if (other === 'ambiguous' || (other && found && other.identity !== found.identity))
      return 'ambiguous';
    found ??= other;
  }
  return found;
}

export function exportsOf(module: Module): Map<string, Export> {
  const found = new Map<string, Export>();
  for (const { exports } of withStars(module)) {
    for (const name of exports.keys()) {
      const each = findExport(module, name);
      if (typeof each === 'object') found.set(name, each);
    }
  }
  return found;
}

/**
 * esbuild sees one file at a time, so it keeps `export { Shape } from './shapes'` where tsc would
 * drop it as a type. Such a name is in the text of the file that it comes from, and not in its code.
 */
function mayBeType(module: Module, name: string): boolean {
  return [...withStars(module)].some(({ text }) => {
    const words = text.match(/[\p{ID_Continue}$]+/gu);
    return /\bexport\s+type\s*\*/.test(text) || words?.some((word) => word === name);
  });
}

function describeMissing(module: Module, name: string): string {
  if (isDeclarations(module.path)) {
    return `"${module.path}" only declares types, so it has no value named "${name}" to import.`;
  }
  const what = name === 'default' ? 'no default export' : `no export named "${name}"`;
  const names = [...exportsOf(module).keys()].join(', ');
  return `"${module.path}" has ${what}. ${names ? `It exports: ${names}.` : 'It exports no values.'}`;
}

export function missingExports(module: Module): CompileError[] {
  const errors: CompileError[] = [];
  for (const { request, imported, position, uses } of module.imports.values()) {
    const from = request.module;
    if (!from || imported === undefined) continue;
    const found = findExport(from, imported);
    if (found === 'ambiguous') {
      const message = `SyntaxError: "${from.path}" gets "${imported}" from more than one "export *". Export the one that you mean by name.`;
      errors.push({ message, position });
    }
    if (found || (imported !== 'default' && starredPackages(from).length > 0)) continue;
    if (module.language === 'ts' && uses.size === 0 && mayBeType(from, imported)) continue;
    errors.push({ message: `SyntaxError: ${describeMissing(from, imported)}`, position });
  }
  return errors;
}
