import { parse, type ImportSpecifier } from 'es-module-lexer/minimal/js';
import { packageOf } from './names.ts';

const IMPORT_META = -2;

/** The static and dynamic imports of compiled code. */
export function importsOf(code: string): ImportSpecifier[] {
  if (!/\b(?:import|from)\b/.test(code)) return [];
  return parse(code)[0].filter(({ d }) => d !== IMPORT_META);
}

export function isStatic({ d }: ImportSpecifier): boolean {
  return d === -1;
}

/** The names within listed packages that compiled code may import. Nothing, if it has no import. */
export function packagesToLoad(code: string): string[] | undefined {
  const imports = importsOf(code);
  if (imports.length === 0) return undefined;
  const names = imports.flatMap(({ n }) => n ?? []);
  // The sandbox cannot fetch, so `import(name)` is given whichever packages a string names.
  if (names.length < imports.length) names.push(...(code.match(/(?<=["'`])[\w@:./-]+/g) ?? []));
  return [...new Set(names.filter(packageOf))];
}
