import { NODE_MODULES, PACKAGES } from './list.ts';

export const ALL_PACKAGES = [...PACKAGES, ...NODE_MODULES.map((name) => `node:${name}`)];

/** The listed package that an import's name is, or lies within. Node's come back with `node:`. */
export function packageOf(specifier: string): string | undefined {
  const isWithin = (name: string): boolean => `${specifier}/`.startsWith(`${name}/`);
  const module = NODE_MODULES.find((name) => isWithin(name) || isWithin(`node:${name}`));
  return module ? `node:${module}` : PACKAGES.find(isWithin);
}

export function packagesOf(specifiers: string[]): string[] {
  return [...new Set(specifiers.flatMap((specifier) => packageOf(specifier) ?? []))];
}

export function cannotImport(specifier: string): string {
  const owner = packageOf(specifier);
  const cause = owner ? `${owner} has no such module here` : 'this site does not have it';
  const listed = `${ALL_PACKAGES.slice(0, -1).join(', ')} and ${ALL_PACKAGES.at(-1)}`;
  return `Cannot import "${specifier}": ${cause}. A snippet can import ${listed}.`;
}
